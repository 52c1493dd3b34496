import type { BearerCredential, JwtVerifier } from '@permledger/auth';
import { commandRoutes, CommandService } from '@permledger/command';
import { type Instant, LedgerError } from '@permledger/domain';
import { CheckedClock, type EventLog, GuardedLog, openLog, orgName } from '@permledger/event-log';
import { createApp, inProcessFetch } from '@permledger/http';
import { indexIn, OrgIndex, type OrgIndexOptions } from '@permledger/org-index';
import { Projector, projectorRoutes } from '@permledger/projector';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import type { OnRollback, Role } from '../settings.ts';

export interface LedgerAppOptions {
  /** A URL for `openLog`, or a log that is open already and that the caller will close. */
  readonly log: string | EventLog;
  /** The data folder, which holds what is kept beside the log, such as the key that signs checkpoints. */
  readonly data?: string | undefined;
  /** The folder that remembers how far each org's log has come and holds the index, or false for none. Default: the data folder. */
  readonly marksIn?: string | false | undefined;
  readonly index?: Pick<OrgIndexOptions, 'settings' | 'onProgress'> | undefined;
  /** What to do when an org's log has gone backwards. Default: stop serving it. */
  readonly onRollback?: OnRollback | undefined;
  /** It will answer requests for a long time, so a SQLite log gets a thread for its appends. */
  readonly isServing?: boolean | undefined;
  /** Default: all. */
  readonly role?: Role | undefined;
  /** Accepts the access tokens of identity providers. */
  readonly jwts?: JwtVerifier | undefined;
  /** For each token. */
  readonly requestsPerSecond?: number | undefined;
  /** The origins whose pages may call the API from a browser. */
  readonly corsOrigins?: readonly string[] | undefined;
  /** The time limit of one SOQL query. */
  readonly soqlMs?: number | undefined;
  readonly logger?: FastifyBaseLogger | undefined;
  /** A clock that is given is trusted. The machine's own is checked. */
  readonly clock?: (() => Instant) | undefined;
}

/** The services of one role on one log, with their routes. It neither listens nor works in the background. */
export interface LedgerApp {
  /** Routes can be added until the first request. */
  readonly app: FastifyInstance;
  readonly log: GuardedLog;
  readonly checkedClock: CheckedClock | undefined;
  readonly index: OrgIndex;
  readonly commands: CommandService | undefined;
  readonly projector: Projector | undefined;
  /** A `fetch` with no socket behind it, whose requests run as the org's administrator. */
  localFetch(org: string, onBehalfOf?: string): typeof fetch;
  /** Finishes the writes that are queued. Closing twice is harmless. */
  close(): Promise<void>;
}

export async function buildLedgerApp(options: LedgerAppOptions): Promise<LedgerApp> {
  const { role = 'all', marksIn = options.data, requestsPerSecond, soqlMs } = options;
  const store =
    typeof options.log === 'string' ? await openLog(options.log, { isServing: options.isServing }) : options.log;

  // Without this, a process that starts on a log that went backwards would know no token, and refuse /metrics too.
  let surviving: CommandService | undefined;
  const screen = (credential: BearerCredential): Promise<void> | void =>
    (projector ?? commands)?.screen(credential)?.catch((error: unknown) => {
      if (!(error instanceof LedgerError) || error.code !== 'LOG_ROLLED_BACK') throw error;
      return (surviving ??= new CommandService({ log: store, clock })).screen(credential);
    });
  const app = createApp({
    screen,
    jwts: options.jwts,
    logger: options.logger,
    requestsPerSecond,
    corsOrigins: options.corsOrigins,
  });
  const dataFolder = store.location === ':memory:' || marksIn === false ? undefined : marksIn;
  const log = new GuardedLog(store, {
    dataFolder,
    onRollback: options.onRollback,
    onUnsaved: (error) =>
      app.logger.warn(
        { err: error },
        'cannot note how far the log has come, so a rollback may be missed after a restart',
      ),
  });
  log.onRollback(() => {
    surviving = undefined;
  });
  const index = new OrgIndex({
    folder: dataFolder === undefined ? undefined : indexIn(dataFolder),
    logger: app.logger,
    onProgress: ({ org, position, head }) =>
      app.logger.info({ org, position, head }, `reading the log: ${Math.floor((100 * position) / head)}% done`),
    ...options.index,
  });
  const checkedClock = options.clock ? undefined : new CheckedClock(log);
  const clock = options.clock ?? ((): Instant => checkedClock?.now() ?? Date.now());
  const shared = { log, index, clock, checkedClock, logger: app.logger };
  const commands = role === 'projector' ? undefined : new CommandService(shared);
  const projector = role === 'command' ? undefined : new Projector({ ...shared, dataFolder: options.data, soqlMs });
  if (commands) commandRoutes(app, commands);
  if (projector) projectorRoutes(app, projector);

  const close = async (): Promise<void> => {
    await app.close();
    await Promise.all([commands?.close(), projector?.close()]);
    await index.close();
    if (store !== options.log) await store.close();
  };
  let closing: Promise<void> | undefined;
  return {
    app,
    log,
    checkedClock,
    index,
    commands,
    projector,
    localFetch: (org, onBehalfOf) => retryingIndexFaults(index, inProcessFetch(app, { org: orgName(org), onBehalfOf })),
    close: () => (closing ??= close()),
  };
}

/** Over HTTP the client asks again when a request has met a damaged index. A caller in this process has no such client. */
function retryingIndexFaults(index: OrgIndex, send: typeof fetch): typeof fetch {
  return async (input, init) => {
    const { faults } = index;
    const response = await send(input, init);
    if (response.status !== 503 || index.faults === faults) return response;
    await response.arrayBuffer();
    return send(input, init);
  };
}
