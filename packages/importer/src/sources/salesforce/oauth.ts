import { createPrivateKey, type KeyObject, sign } from 'node:crypto';
import { LedgerError } from '@permledger/domain';
import { z } from 'zod';
import { exchange, isTransient, TransientFault } from './http.ts';
import { safeOrigin } from './origin.ts';
import { isToken, type Session, type SignIn, withoutSecrets } from './session.ts';

const granted = z.object({ access_token: z.string().refine(isToken), instance_url: z.string() });
const refused = z.object({ error: z.string(), error_description: z.string().optional() });

const REMEDY = 'Check the app and its user in Salesforce.';
/** Salesforce takes an assertion that expires within three minutes. */
const ASSERTION_SECONDS = 150;

async function grant(
  origin: string,
  form: Record<string, string>,
  secret: string,
  signal: AbortSignal | undefined,
): Promise<Session> {
  const body = new URLSearchParams(form);
  const { status, json } = await exchange(`${origin}/services/oauth2/token`, { method: 'POST', body, signal });
  const session = granted.safeParse(json).data;
  if (session) {
    return { origin: safeOrigin(session.instance_url, "The app's instance URL"), accessToken: session.access_token };
  }
  if (isTransient(status)) throw new TransientFault(`the sign-in was answered with status ${status}`);
  const { error = `status ${status}`, error_description: why } = refused.safeParse(json).data ?? {};
  const cause = withoutSecrets(why ? `${error}: ${why}` : error, [secret]);
  throw new LedgerError('SIGN_IN_FAILED', `${origin} refused the sign-in: ${cause}.`);
}

export function clientCredentialsSignIn(origin: string, clientId: string, secret: string): SignIn {
  if (/^(login|test)\.salesforce\.com$/.test(new URL(origin).hostname)) {
    const detail = "Client credentials need the org's own address as --instance-url, such as acme.my.salesforce.com.";
    throw new LedgerError('INVALID_CONFIGURATION', detail);
  }
  const form = { grant_type: 'client_credentials', client_id: clientId, client_secret: secret };
  return { remedy: REMEDY, open: (signal) => grant(origin, form, secret, signal) };
}

export interface JwtBearer {
  readonly clientId: string;
  readonly username: string;
  /** In PEM form. */
  readonly privateKey: string;
  readonly audience?: string | undefined;
}

function rsaKeyOf(pem: string): KeyObject {
  try {
    const key = createPrivateKey(pem);
    if (key.asymmetricKeyType === 'rsa') return key;
  } catch {
    // OpenSSL's own message says less than the one below.
  }
  const detail = 'The JWT key must be an RSA private key in PEM form, without a passphrase. It is not the certificate.';
  throw new LedgerError('INVALID_CONFIGURATION', detail);
}

export function jwtBearerSignIn(origin: string, { clientId, username, privateKey, audience }: JwtBearer): SignIn {
  const key = rsaKeyOf(privateKey);
  const isSandbox = /^test\.salesforce\.com$|\.(sandbox|scratch)\./.test(new URL(origin).hostname);
  const aud = audience ?? `https://${isSandbox ? 'test' : 'login'}.salesforce.com`;
  const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString('base64url');
  return {
    remedy: REMEDY,
    open(signal) {
      const exp = Math.floor(Date.now() / 1000) + ASSERTION_SECONDS;
      const signed = `${encode({ alg: 'RS256' })}.${encode({ iss: clientId, sub: username, aud, exp })}`;
      const assertion = `${signed}.${sign('sha256', Buffer.from(signed), key).toString('base64url')}`;
      return grant(origin, { grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer', assertion }, assertion, signal);
    },
  };
}
