import type { EventEmitter } from 'node:events';
import { EventStoreDBClient } from '@eventstore/db-client';
import { type Instant, LedgerError } from '@permledger/domain';
import { describeServer } from '../server-url.ts';

/** What the client reads from a URL, spelled as it compares them. `tlsVerifyCert` is left out, since it has no effect. */
const PARAMETERS = new Set(
  `connectionName defaultDeadline discoveryInterval dnsDiscover gossipTimeout keepAliveInterval keepAliveTimeout
   maxDiscoverAttempts nodePreference throwOnAppendFailure tls tlsCAFile userCertFile userKeyFile`
    .toLowerCase()
    .split(/\s+/),
);

/** The members of client 6.2.1 that are replaced here. Its version is pinned, and the stand-in's tests cover each. */
interface Internals {
  supports: () => Promise<boolean>;
  handleError: (...failure: unknown[]) => Promise<void>;
  GRPCStreamCreator: (...call: unknown[]) => () => Promise<EventEmitter>;
}

/** `onServerTime` hears the Date header of each answer to a read. */
export function createClient(url: string, onServerTime: (time: Instant) => void): EventStoreDBClient {
  const client = connect(url);
  const internals = client as unknown as Internals;
  const { handleError, GRPCStreamCreator } = internals;

  // Keeps the client off BatchAppend, which has no deadline, can hang, and lets one client's error fail another's
  // calls. Per-call credentials would do that too, but a client that logs in by certificate has none.
  internals.supports = () => Promise.resolve(false);
  // The client awaits none of these calls, so one that meets a failed search for the leader would end the process.
  internals.handleError = (...failure) => handleError(...failure).catch(() => undefined);
  internals.GRPCStreamCreator =
    (...call) =>
    async () =>
      (await GRPCStreamCreator(...call)()).on('metadata', (headers: { get(name: string): unknown[] }) => {
        // The header has whole seconds, so the middle of that second is the best guess.
        const time = Date.parse(String(headers.get('date')[0])) + 500;
        if (!Number.isNaN(time)) onServerTime(time);
      });
  return client;
}

function connect(url: string): EventStoreDBClient {
  try {
    return EventStoreDBClient.connectionString(withKnownParameters(url));
  } catch {
    // The client's own message quotes the URL, password and all.
    const detail = `The URL of ${describeServer(url)} is malformed, or names a certificate file that is missing.`;
    throw new LedgerError('INVALID_CONFIGURATION', detail);
  }
}

/** The client ignores other parameters too, but it prints the whole URL when it does. */
function withKnownParameters(url: string): string {
  const start = url.indexOf('?', /^[^/]*\/\/[^:]+:[^@]+@/.exec(url)?.[0].length);
  if (start < 0) return url;
  const known = url
    .slice(start + 1)
    .split('&')
    .filter((parameter) => {
      const [name = ''] = parameter.split('=');
      const flatName = name.trim().toLowerCase().replaceAll(/[_-]/g, '');
      // This one name is only recognised as it is written here.
      if (flatName === 'dnsdiscover' ? name === 'dnsDiscover' : PARAMETERS.has(flatName)) return true;
      // Text that is no plain word may be part of a password that was not percent-encoded.
      const shown =
        /^[\w-]+=[^@]*$/.test(parameter) && !url.includes('@', start) ? `The parameter ${name}` : 'A parameter';
      const hint = flatName === 'tlsverifycert' ? ' Certificates are always verified: give your CA as tlsCAFile.' : '';
      process.emitWarning(`${shown} of the log's URL has no effect.${hint}`);
      return false;
    });
  return known.length === 0 ? url.slice(0, start) : `${url.slice(0, start)}?${known.join('&')}`;
}
