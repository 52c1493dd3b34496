import { LedgerError } from '@permledger/domain';
import type pg from 'pg';

const DEFAULT_TIMEOUT_MS = 10_000;
const DEFAULT_CONNECT_TIMEOUT_S = 5;
/** The client waits this much longer than the server, so that the server ends its own work first. */
const CLIENT_GRACE_MS = 500;

const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'];
const SSL_VARIABLES = {
  sslmode: 'PGSSLMODE',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
};

export interface PostgresSettings {
  readonly client: pg.ClientConfig;
  /** How long a statement may take on the server. 0 is no limit. */
  readonly timeoutMs: number;
}

/**
 * Reads a URL as psql does where the driver differs. `sslmode=prefer` and `allow` give two ways to connect, which are
 * to be tried in order.
 */
export function settingsOf(url: string, env: NodeJS.ProcessEnv = process.env): PostgresSettings[] {
  const [address = '', query = ''] = url.split(/\?(.*)/s);
  const parameters = new URLSearchParams(query);
  const timeoutMs = takeNumber(parameters, 'query_timeout') ?? DEFAULT_TIMEOUT_MS;
  const connectTimeoutS = takeNumber(parameters, 'connect_timeout') ?? DEFAULT_CONNECT_TIMEOUT_S;
  for (const [name, variable] of Object.entries(SSL_VARIABLES)) {
    const value = env[variable];
    if (value && !parameters.has(name) && !parameters.has('ssl')) parameters.set(name, value);
  }
  if (parameters.get('sslrootcert') === 'system') {
    parameters.delete('sslrootcert');
    parameters.set('sslmode', 'verify-full');
  }

  // Without a CA of its own, verify-ca would trust any certificate that a public CA has issued.
  if (parameters.get('sslmode') === 'verify-ca' && !parameters.has('sslrootcert'))
    parameters.set('sslmode', 'verify-full');

  return sslModesToTry(parameters.get('sslmode')).map((mode) => {
    if (mode !== null) parameters.set('sslmode', mode);
    // Otherwise the driver takes these two for verify-full.
    if (mode === 'require' || mode === 'verify-ca') parameters.set('uselibpqcompat', 'true');
    const client = {
      connectionString: `${address}?${parameters.toString()}`,
      application_name: 'permledger',
      query_timeout: timeoutMs === 0 ? undefined : timeoutMs + CLIENT_GRACE_MS,
      connectionTimeoutMillis: connectTimeoutS * 1000,
      keepAlive: true,
    };
    return { client, timeoutMs };
  });
}

function sslModesToTry(mode: string | null): (string | null)[] {
  if (mode === 'prefer') return ['require', 'disable'];
  if (mode === 'allow') return ['disable', 'require'];
  if (mode === null || SSL_MODES.includes(mode)) return [mode];
  throw new LedgerError('INVALID_CONFIGURATION', `The log's sslmode must be one of ${SSL_MODES.join(', ')}.`);
}

function takeNumber(parameters: URLSearchParams, name: string): number | undefined {
  const text = parameters.get(name);
  parameters.delete(name);
  if (text === null) return undefined;
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new LedgerError('INVALID_CONFIGURATION', `The log's ${name} must be a whole number, or 0 for no limit.`);
}
