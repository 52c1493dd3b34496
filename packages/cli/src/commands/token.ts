import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { LARGEST_PAGE, momentText } from '../frame/reads.ts';
import { announceNewOrg, commit, writingCommand } from '../frame/writes.ts';

export function addToken(program: Parent, cli: Cli): void {
  const tokens = program
    .command('token')
    .description('create, list and revoke bearer tokens')
    .addHelpText('after', examples('token create --label "My laptop"', 'token list'));

  tokens
    .command('create')
    .summary('make a token; it is shown only this once')
    .description("Makes a token that acts with its user's present rights. Only the token goes to stdout.")
    .argument('[user]', "whose token it is (default: yours; on a data folder, the org's administrator's)")
    .option('--label <label>', 'what it is for')
    .option('--reason <text>', 'why; kept with the event')
    .addHelpText('after', examples('token create', 'token create checkout@example.com --label "Checkout service"'))
    .action(async (user, flags) => {
      const answer = await (await cli.client('write')).createToken({ user, ...flags });
      announceNewOrg(cli, answer);
      const { output } = cli;
      output.answer(answer, () => {
        output.note(`Created the token ${answer.id} for ${answer.username}. Keep it now: only its hash is stored.`);
        if (output.format === 'csv') output.csv([['token'], [answer.token]]);
        else output.line(answer.token);
      });
    });

  tokens
    .command('list')
    .description('list tokens, without their secrets')
    .option('--user <user>', "only this user's")
    .option('--include-revoked', 'also the revoked ones')
    .addHelpText('after', examples('token list --user ada@example.com'))
    .action(async (flags) => {
      const answer = await (await cli.client('read')).all('tokens', { ...flags, ...LARGEST_PAGE });
      cli.output.listAnswer(answer, {
        rows: answer.tokens,
        columns: {
          id: (token) => token.id,
          user: (token) => token.username,
          label: (token) => token.label,
          created: (token) => token.createdAt,
          revoked: (token) => token.revokedAt,
        },
        empty: 'No tokens.',
      });
    });

  writingCommand(tokens, 'revoke')
    .description('end a token for good')
    .argument('<id>', 'the id that `token list` shows')
    .addHelpText('after', examples('token revoke 3f9a1c0b7d2e --reason "Laptop lost"'))
    .action((token, flags) => commit(cli, flags, [{ type: 'RevokeToken', token }], 'Revoked the token'));
}

export function addWhoami(program: Parent, cli: Cli): void {
  program
    .command('whoami')
    .description('as whom you act, in which org, with which rights')
    .addHelpText('after', examples('whoami --url http://127.0.0.1:8080 --token "$TOKEN"'))
    .action(async () => {
      const answer = await (await cli.client('read')).me();
      cli.output.answer(answer, () => {
        cli.output.line(`${answer.username} in the org "${answer.org}" (${momentText(answer)})`);
        cli.output.line(`Ledger rights: ${answer.rights.join(', ') || 'none'}`);
      });
    });
}
