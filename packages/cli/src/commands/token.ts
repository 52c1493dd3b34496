import type { Answer } from '@permledger/client';
import { formatInstant } from '@permledger/domain';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { duration } from '../frame/options.ts';
import { LARGEST_PAGE, momentText } from '../frame/reads.ts';
import { announceNewOrg, commit, writingCommand } from '../frame/writes.ts';

const SAMPLE_ID = '0Ak000000000009CAA';
const EXPIRY = 'when it ends: an instant, a date (the end of that day in UTC), or a length of time such as 90d';

/** The server reads dates and instants, and says what is wrong with one. */
function expiry(text: string): string {
  return /^\d+\s*[a-z]*$/i.test(text) ? formatInstant(Date.now() + duration(text)) : text;
}

function limitsText({ expiresAt, readOnly }: { expiresAt?: string | undefined; readOnly: boolean }): string {
  return `${readOnly ? 'is read-only and ' : ''}${expiresAt ? `expires at ${expiresAt}` : 'never expires'}`;
}

function printToken({ output }: Cli, answer: Answer<'createToken'>): void {
  output.answer(answer, () => {
    output.note(`Created the token ${answer.id} for ${answer.username}. Keep it now: only its hash is stored.`);
    output.note(`It ${limitsText(answer)}.`);
    if (output.format === 'csv') output.csv([['token'], [answer.token]]);
    else output.line(answer.token);
  });
}

export function addToken(program: Parent, cli: Cli): void {
  const tokens = program
    .command('token')
    .description('create, list, rotate and revoke bearer tokens')
    .addHelpText('after', examples('token create --label "My laptop"', 'token list'));

  tokens
    .command('create')
    .summary('make a token; it is shown only this once')
    .description("Makes a token that acts with its user's present rights. Only the token goes to stdout.")
    .argument('[user]', "whose token it is (default: yours; on a data folder, the org's administrator's)")
    .option('--label <label>', 'what it is for')
    .option('--expires <when>', `${EXPIRY} (default: never)`, expiry)
    .option('--read-only', 'it can ask and preview, and change nothing')
    .option('--reason <text>', 'why; kept with the event')
    .addHelpText(
      'after',
      examples(
        'token create --expires 90d',
        'token create checkout@example.com --label "Checkout service" --read-only',
      ),
    )
    .action(async (user, { expires, ...flags }) => {
      const answer = await (await cli.client('write')).createToken({ user, expiresAt: expires, ...flags });
      announceNewOrg(cli, answer);
      printToken(cli, answer);
    });

  tokens
    .command('rotate')
    .summary('replace a token by a new one')
    .description(
      'Makes a token with the same user, label and limits, and ends the old one. Only the token goes to stdout.',
    )
    .argument('<id>', 'the id that `token list` shows')
    .option(
      '--overlap <time>',
      'let the old token work this much longer, such as 1h (default: end it at once)',
      duration,
    )
    .option('--expires <when>', `${EXPIRY} (default: it lasts as long as the old one was meant to)`, expiry)
    .option('--reason <text>', 'why; kept with the events')
    .addHelpText('after', examples(`token rotate ${SAMPLE_ID} --overlap 1h`))
    .action(async (id, { overlap = 0, expires, reason }) => {
      const client = await cli.client('write');
      printToken(cli, await client.rotateToken({ id, overlapSeconds: overlap / 1000, expiresAt: expires, reason }));
    });

  tokens
    .command('list')
    .description('list tokens, without their secrets')
    .option('--user <user>', "only this user's")
    .option('--include-revoked', 'also the revoked and the expired ones')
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
          expires: (token) => token.expiresAt,
          readOnly: (token) => (token.readOnly ? 'yes' : 'no'),
        },
        empty: 'No tokens.',
      });
    });

  writingCommand(tokens, 'revoke')
    .description('end a token for good')
    .argument('<id>', 'the id that `token list` shows')
    .addHelpText('after', examples(`token revoke ${SAMPLE_ID} --reason "Laptop lost"`))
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
        if (answer.delegatedSets.length > 0) cli.output.line(`Delegate for: ${answer.delegatedSets.join(', ')}`);
        if (answer.identityId)
          cli.output.line(`Signed in as the identity ${answer.identityId}, whose access token ${limitsText(answer)}.`);
        if (answer.tokenId) cli.output.line(`The token ${answer.tokenId} ${limitsText(answer)}.`);
      });
    });
}
