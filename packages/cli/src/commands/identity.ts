import type { Cli, Parent } from '../frame/cli.ts';
import { examples, USER_HELP } from '../frame/help.ts';
import { LARGEST_PAGE } from '../frame/reads.ts';
import { commit, writingCommand } from '../frame/writes.ts';

const LINK = 'identity link ada@example.com --issuer https://login.example.com --subject 00u1a2b3c4';

export function addIdentity(program: Parent, cli: Cli): void {
  const identities = program
    .command('identity')
    .description("link, list and unlink identity providers' accounts")
    .addHelpText('after', examples(LINK, 'identity list'));

  writingCommand(identities, 'link')
    .description('let an account at an identity provider act as a user')
    .argument('<user>', USER_HELP)
    .requiredOption('--issuer <url>', 'the "iss" of its tokens, spelled exactly so')
    .requiredOption('--subject <subject>', 'the "sub" of its tokens; a refused sign-in shows both')
    .option('--read-only', 'it can ask and preview, and change nothing')
    .addHelpText('after', examples(LINK))
    .action((user, { issuer, subject, readOnly, ...flags }) =>
      commit(cli, flags, [{ type: 'LinkIdentity', user, issuer, subject, readOnly }], `Linked the account to ${user}`),
    );

  identities
    .command('list')
    .description('list the linked accounts')
    .option('--user <user>', "only this user's")
    .option('--include-unlinked', 'also those that were unlinked')
    .addHelpText('after', examples('identity list --user ada@example.com'))
    .action(async (flags) => {
      const answer = await (await cli.client('read')).all('identities', { ...flags, ...LARGEST_PAGE });
      cli.output.listAnswer(answer, {
        rows: answer.identities,
        columns: {
          id: (identity) => identity.id,
          user: (identity) => identity.username,
          issuer: (identity) => identity.issuer,
          subject: (identity) => identity.subject,
          linked: (identity) => identity.linkedAt,
          unlinked: (identity) => identity.unlinkedAt,
          readOnly: (identity) => (identity.readOnly ? 'yes' : 'no'),
        },
        empty: 'No accounts are linked.',
      });
    });

  writingCommand(identities, 'unlink')
    .description('stop an account from acting as its user, at once')
    .argument('<id>', 'the id that `identity list` shows')
    .addHelpText('after', examples('identity unlink 0JrPL0000000009'))
    .action((identity, flags) => commit(cli, flags, [{ type: 'UnlinkIdentity', identity }], 'Unlinked the account'));
}
