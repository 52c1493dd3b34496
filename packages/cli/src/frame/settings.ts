import { resolve } from 'node:path';
import { LedgerError, quoted } from '@permledger/domain';
import { DEFAULT_DATA, DEFAULT_ORG } from '@permledger/ledger/settings';

export const FORMATS = ['table', 'json', 'csv'] as const;
export type Format = (typeof FORMATS)[number];

/** The global flags, as typed. */
export interface Flags {
  readonly data?: string;
  readonly org?: string;
  readonly log?: string;
  readonly url?: string;
  readonly token?: string;
  readonly format?: Format;
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly strict?: boolean;
}

export interface Settings {
  /** The data folder, as an absolute path. */
  readonly data: string;
  readonly org: string;
  /** Whether --org was given. */
  readonly isOrgNamed: boolean;
  /** The event log's URL, where it is not the data folder's own. */
  readonly log: string | undefined;
  /** Set when the subcommand is to ask a server. */
  readonly server: { readonly url: string; readonly token: string | undefined; readonly org?: string } | undefined;
  readonly format: Format;
  /** An answer that may be incomplete is an error. */
  readonly strict: boolean;
}

function formatOf(flags: Flags, variable: string | undefined): Format {
  const chosen = flags.json ? 'json' : flags.csv ? 'csv' : (flags.format ?? variable ?? 'table');
  const format = FORMATS.find((known) => known === chosen);
  if (format) return format;
  throw new LedgerError('INVALID_CONFIGURATION', `PERMLEDGER_FORMAT is ${quoted(chosen)}, not table, json or csv.`);
}

/** A flag beats its variable. */
export function settingsFrom(flags: Flags, env: NodeJS.ProcessEnv): Settings {
  function read(name: 'data' | 'org' | 'log' | 'url' | 'token'): string | undefined {
    // An empty flag is usually an unset shell variable: falling back would write to a ledger that was not meant.
    if (flags[name] === '') throw new LedgerError('INVALID_CONFIGURATION', `--${name} is empty.`);
    return flags[name] ?? env[`PERMLEDGER_${name.toUpperCase()}`];
  }

  const namesAFolder = flags.url === undefined && (flags.data !== undefined || flags.log !== undefined);
  const url = namesAFolder ? undefined : read('url');
  if (url === undefined && flags.token !== undefined) {
    const detail = "--token needs --url. Without a server, a subcommand acts as the org's administrator.";
    throw new LedgerError('INVALID_CONFIGURATION', detail);
  }
  return {
    data: resolve(read('data') ?? DEFAULT_DATA),
    org: read('org') ?? DEFAULT_ORG,
    isOrgNamed: flags.org !== undefined,
    log: read('log'),
    server: url === undefined ? undefined : { url, token: read('token'), org: read('org') },
    format: formatOf(flags, env.PERMLEDGER_FORMAT),
    strict: flags.strict === true,
  };
}
