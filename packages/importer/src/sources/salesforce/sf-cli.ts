import { execFile } from 'node:child_process';
import { LedgerError, quoted } from '@permledger/domain';
import { z } from 'zod';
import { safeOrigin } from './origin.ts';
import { isToken, type SignIn, withoutSecrets } from './session.ts';

const TIMEOUT_MS = 120_000;
/** On Windows `sf` is a batch file, which only a shell runs, so an alias must hold nothing that a shell reads. */
const IS_WINDOWS = process.platform === 'win32';
const ALIAS = IS_WINDOWS ? /^\w[\w@.+-]*$/ : /^[^\s-][^\n]*$/;

const reply = z.object({
  message: z.string().optional(),
  result: z.object({ instanceUrl: z.string().optional(), accessToken: z.string().optional() }).optional(),
});
type Reply = z.infer<typeof reply>;

/** The CLI may print a notice, such as of an update, before its JSON. */
function replyIn(stdout: string): Reply {
  try {
    return reply.parse(JSON.parse(stdout.slice(Math.max(0, stdout.search(/^\{/m)))));
  } catch {
    return {};
  }
}

/**
 * Borrows the access token of the sf CLI's login. The CLI renews that itself. Its refresh token is never read, because
 * one that Salesforce rotates can be spent only once, and a second use would end the user's login.
 */
export function sfCliSignIn(alias: string, env: NodeJS.ProcessEnv): SignIn {
  if (!ALIAS.test(alias) || alias.includes('://')) {
    throw new LedgerError('INVALID_CONFIGURATION', '--target-org takes an alias or a username of the sf CLI.');
  }
  const remedy = 'Log in with `sf org login web`. `sf org list` shows the logins that the CLI has.';

  function run(command: string, signal: AbortSignal | undefined): Promise<Reply> {
    const args = [...command.split(' '), '--target-org', alias, '--json'];
    const options = { env: { ...env, FORCE_COLOR: '0' }, signal, timeout: TIMEOUT_MS, shell: IS_WINDOWS };
    return new Promise((resolve, reject) => {
      execFile('sf', args, options, (error, stdout) => {
        if (signal?.aborted) reject(signal.reason as Error);
        else if (error?.code !== 'ENOENT') resolve(replyIn(stdout));
        else {
          const detail = '--target-org needs the sf CLI on the PATH. Install it, or sign in with --instance-url.';
          reject(new LedgerError('INVALID_CONFIGURATION', detail));
        }
      }).stdin?.end();
    });
  }

  function refusal({ message = 'it gave no session' }: Reply): LedgerError {
    const detail = `The sf CLI cannot sign in to ${quoted(alias)}: ${withoutSecrets(message, [])}. ${remedy}`;
    return new LedgerError('SIGN_IN_FAILED', detail);
  }

  return {
    remedy,
    async open(signal) {
      const shown = await run('org display', signal);
      if (!shown.result?.instanceUrl) throw refusal(shown);
      const origin = safeOrigin(shown.result.instanceUrl, "The sf CLI's instance URL");
      // Since version 2.136.8 the token is hidden there, and has a command of its own.
      const isHidden = shown.result.accessToken?.startsWith('[REDACTED]') ?? true;
      const withToken = isHidden ? await run('org auth show-access-token', signal) : shown;
      const accessToken = withToken.result?.accessToken;
      if (!isToken(accessToken)) throw refusal(withToken);
      return { origin, accessToken };
    },
  };
}
