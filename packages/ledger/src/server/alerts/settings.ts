import { readFileSync } from 'node:fs';
import { isLoopback, LedgerError, messageOf, validate } from '@permledger/domain';
import { parse, YAMLParseError } from 'yaml';
import { z } from 'zod';
import { ALERT_TYPES } from './alert.ts';

const SECRET = /^whsec_([A-Za-z0-9+/]{32,88}={0,2})$/;

/** Secrets and Slack's URLs are better kept in the environment than in a file. */
const text = z.union([z.string(), z.strictObject({ env: z.string() })]);

const destination = z.strictObject({
  name: z.string().regex(/^[\w-]{1,40}$/, 'must be letters, digits, - and _'),
  url: text,
  format: z.enum(['standard', 'slack']).default('standard'),
  /** Several, while one takes the place of another. */
  secrets: z.array(text).max(5).default([]),
  allowHttp: z.boolean().default(false),
  orgs: z.array(z.string().toLowerCase()).optional(),
  types: z.array(z.enum(ALERT_TYPES)).optional(),
});

const settingsFile = z.strictObject({
  destinations: z.array(destination).min(1).max(50),
  staleAfterMinutes: z.number().positive().default(120),
});

export interface Destination extends Pick<z.infer<typeof destination>, 'name' | 'format' | 'orgs' | 'types'> {
  readonly url: string;
  readonly keys: readonly Buffer[];
}

export interface AlertSettings {
  readonly destinations: readonly Destination[];
  /** How long an org that is synced may go without an observation. */
  readonly staleAfterMs: number;
}

/** No message shows a secret or a URL, which for Slack is one. */
export function readAlertSettings(file: string, env: NodeJS.ProcessEnv): AlertSettings {
  try {
    const bytes = readFileSync(file);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    const { destinations, staleAfterMinutes } = validate(
      settingsFile,
      parse(new TextDecoder(encoding).decode(bytes), { logLevel: 'error' }),
    );
    if (new Set(destinations.map(({ name }) => name)).size < destinations.length)
      throw new Error('two destinations have the same name.');
    return {
      destinations: destinations.map((each) => destinationOf(each, env)),
      staleAfterMs: staleAfterMinutes * 60_000,
    };
  } catch (error) {
    // The parser's own message quotes the line.
    const cause =
      error instanceof YAMLParseError ? `line ${error.linePos?.[0].line} is not valid YAML.` : messageOf(error);
    throw new LedgerError('INVALID_CONFIGURATION', `The alerts of ${file} cannot be used: ${cause}`);
  }
}

function destinationOf(
  { name, format, orgs, types, allowHttp, ...given }: z.infer<typeof destination>,
  env: NodeJS.ProcessEnv,
): Destination {
  const valueOf = (value: z.infer<typeof text>): string => {
    const found = typeof value === 'string' ? value : env[value.env];
    if (!found)
      throw new Error(
        `${name} needs ${typeof value === 'string' ? 'a value that is not empty' : `the variable ${value.env}`}.`,
      );
    return found.trim();
  };
  const url = valueOf(given.url);
  const { protocol = '', hostname = '', username = '' } = URL.canParse(url) ? new URL(url) : {};
  if (!/^https?:$/.test(protocol) || username)
    throw new Error(`the URL of ${name} must start with https://, and hold no user or password.`);
  if (protocol === 'http:' && !allowHttp && !isLoopback(hostname)) {
    throw new Error(`${name} would get usernames and permissions unencrypted. Use https, or set allowHttp.`);
  }
  const keys = given.secrets.map((secret) => SECRET.exec(valueOf(secret))?.[1]);
  if (keys.includes(undefined) || (keys.length === 0 && format === 'standard')) {
    throw new Error(
      `${name} needs secrets of the form whsec_BASE64. This makes one: echo "whsec_$(openssl rand -base64 32)"`,
    );
  }
  return { name, format, orgs, types, url, keys: keys.map((key = '') => Buffer.from(key, 'base64')) };
}
