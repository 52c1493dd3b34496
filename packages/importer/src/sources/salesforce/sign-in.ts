import { readFileSync } from 'node:fs';
import { LedgerError } from '@permledger/domain';
import { clientCredentialsSignIn, jwtBearerSignIn } from './oauth.ts';
import { safeOrigin } from './origin.ts';
import { isToken, type SignIn } from './session.ts';
import { sfCliSignIn } from './sf-cli.ts';

/** None of these is a secret. Secrets come only from the environment, or from a file. */
export interface SignInFlags {
  readonly targetOrg?: string | undefined;
  readonly instanceUrl?: string | undefined;
  readonly clientId?: string | undefined;
  readonly username?: string | undefined;
  readonly jwtKeyFile?: string | undefined;
}

function misconfigured(detail: string): never {
  throw new LedgerError('INVALID_CONFIGURATION', detail);
}

function readKey(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    // The path is not repeated, because the key itself may have been given in its place.
    return misconfigured(`The JWT key file cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

function accessTokenSignIn(origin: string, accessToken: string): SignIn {
  if (!isToken(accessToken)) misconfigured('SF_ACCESS_TOKEN holds spaces or other characters that no token has.');
  const remedy = 'SF_ACCESS_TOKEN cannot be renewed. Give a new one, or sign in with an app, which can be.';
  return { remedy, open: () => Promise.resolve({ origin, accessToken }) };
}

/** The way of signing in that the flags and the environment ask for. */
export function signInFrom(flags: SignInFlags, env: NodeJS.ProcessEnv): SignIn {
  if (flags.targetOrg !== undefined) return sfCliSignIn(flags.targetOrg, env);
  const variable = (name: string): string | undefined => env[name]?.trim() || undefined;
  const address =
    flags.instanceUrl ??
    variable('SF_INSTANCE_URL') ??
    misconfigured('Name the Salesforce org: --target-org with an alias of the sf CLI, or --instance-url.');
  const origin = safeOrigin(address, 'The instance URL');

  const keyFile = flags.jwtKeyFile ?? variable('SF_JWT_KEY_FILE');
  const [secret, accessToken] = [variable('SF_CLIENT_SECRET'), variable('SF_ACCESS_TOKEN')];
  const clientId = (): string =>
    flags.clientId ?? variable('SF_CLIENT_ID') ?? misconfigured("Give the app's --client-id, or SF_CLIENT_ID.");
  if (keyFile !== undefined) {
    return jwtBearerSignIn(origin, {
      clientId: clientId(),
      username: flags.username ?? variable('SF_USERNAME') ?? misconfigured('A JWT needs --username, or SF_USERNAME.'),
      privateKey: readKey(keyFile),
      audience: variable('SF_AUDIENCE_URL'),
    });
  }
  if (secret !== undefined) return clientCredentialsSignIn(origin, clientId(), secret);
  if (accessToken !== undefined) return accessTokenSignIn(origin, accessToken);
  return misconfigured(
    '--instance-url needs a way to sign in: --client-id with --username and --jwt-key-file, ' +
      '--client-id with SF_CLIENT_SECRET, or SF_ACCESS_TOKEN.',
  );
}
