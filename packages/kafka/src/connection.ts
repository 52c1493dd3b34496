import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import { LedgerError } from '@permledger/domain';
import { z } from 'zod';

const MECHANISMS = ['plain', 'scram-sha-256', 'scram-sha-512'] as const;

export interface Connection {
  readonly brokers: string[];
  readonly tls?: ConnectionOptions | undefined;
  readonly sasl?: { mechanism: (typeof MECHANISMS)[number]; username: string; password: string } | undefined;
  /** How long a silent member keeps its partitions. */
  readonly sessionTimeoutMs: number;
}

// `URL` cannot hold a list of hosts.
const ADDRESS =
  /^(?:(?<scheme>[a-z_]+):\/\/)?(?:(?<user>[^:@]*):(?<password>.*)@)?(?<hosts>[^?/@]*)\/?(?:\?(?<query>.*))?$/i;
const HOST = /^[\w.-]+(?::(?<port>\d{1,5}))?$/;
const DEFAULT_PORT = 9092;

const parameters = z.strictObject({
  sasl: z.string().toLowerCase().pipe(z.enum(MECHANISMS)).optional(),
  ca: z.string().optional(),
  cert: z.string().optional(),
  key: z.string().optional(),
  sessionTimeout: z.coerce.number().int().min(1000).max(300_000).default(10_000),
});

/**
 * Reads `host:port,host:port`, or `kafka[s]://[user:password@]host:port,…[?sasl=…&ca=…&cert=…&key=…]`.
 * No message repeats the text, which may hold a password.
 */
export function parseConnection(text: string): Connection {
  const { scheme = 'kafka', user, password = '', hosts, query } = ADDRESS.exec(text.trim())?.groups ?? {};
  if (hosts === undefined) throw invalid('it is neither a list of brokers nor a URL');
  if (!/^kafkas?$/i.test(scheme)) throw invalid('its scheme must be kafka://, or kafkas:// for TLS');
  const parsed = parameters.safeParse(Object.fromEntries(new URLSearchParams(query)));
  if (!parsed.success) {
    throw invalid(parsed.error.issues.map((issue) => [...issue.path, issue.message].join(': ')).join('; '));
  }
  const { sasl, ca, cert, key, sessionTimeout } = parsed.data;
  const secure = scheme.toLowerCase() === 'kafkas';
  if (!secure && (ca ?? cert ?? key) !== undefined) throw invalid('ca, cert and key need kafkas://');
  if ((cert === undefined) !== (key === undefined)) throw invalid('cert and key go together');
  if ((sasl === undefined) !== (user === undefined)) {
    throw invalid(`user:password@ and sasl= (${MECHANISMS.join(', ')}) go together`);
  }
  return {
    brokers: hosts.split(',').map((host) => withPort(host.trim())),
    tls: secure ? { ca: readPem(ca), cert: readPem(cert), key: readPem(key) } : undefined,
    sasl: sasl && { mechanism: sasl, username: decode(user ?? ''), password: decode(password) },
    sessionTimeoutMs: sessionTimeout,
  };
}

function withPort(host: string): string {
  const groups = HOST.exec(host)?.groups;
  const port = Number(groups?.port ?? DEFAULT_PORT);
  if (!groups || port < 1 || port > 65_535)
    throw invalid('each broker must be a host name or IPv4 address, and a port');
  return groups.port ? host : `${host}:${port}`;
}

function readPem(path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path);
  } catch (error) {
    throw invalid(`a file that it names cannot be read (${(error as Error).message})`);
  }
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw invalid('a % in the user or the password must be written %25');
  }
}

function invalid(reason: string): LedgerError {
  return new LedgerError('INVALID_CONFIGURATION', `The Kafka address cannot be used: ${reason}.`);
}
