import type { TokenCredential } from '@permledger/auth';
import { commandRoutes, CommandService } from '@permledger/command';
import type { Instant } from '@permledger/domain';
import { type EventLog, openLog, orgName } from '@permledger/event-log';
import { createApp, inProcessFetch } from '@permledger/http';
import { Projector, projectorRoutes } from '@permledger/projector';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import type { Role } from '../settings.ts';

export interface LedgerAppOptions {
  /** A URL for `openLog`, or a log that is open already and that the caller will close. */
  readonly log: string | EventLog;
  /** The data folder, which holds what is kept beside the log, such as the key that signs checkpoints. */
  readonly data?: string | undefined;
  /** Default: all. */
  readonly role?: Role | undefined;
  /** For each token. */
  readonly requestsPerSecond?: number | undefined;
  /** The time limit of one SOQL query. */
  readonly soqlMs?: number | undefined;
  readonly logger?: FastifyBaseLogger | undefined;
  readonly clock?: (() => Instant) | undefined;
}

/** The services of one role on one log, with their routes. It neither listens nor works in the background. */
export interface LedgerApp {
  /** Routes can be added until the first request. */
  readonly app: FastifyInstance;
  readonly log: EventLog;
  readonly commands: CommandService | undefined;
  readonly projector: Projector | undefined;
  /** A `fetch` with no socket behind it, whose requests run as the org's administrator. */
  localFetch(org: string, onBehalfOf?: string): typeof fetch;
  /** Finishes the writes that are queued. Closing twice is harmless. */
  close(): Promise<void>;
}

export async function buildLedgerApp(options: LedgerAppOptions): Promise<LedgerApp> {
  const { role = 'all', clock = Date.now, requestsPerSecond, soqlMs } = options;
  const log = typeof options.log === 'string' ? await openLog(options.log) : options.log;

  const screen = (credential: TokenCredential): Promise<void> | void => (projector ?? commands)?.screen(credential);
  const app = createApp({ screen, logger: options.logger, requestsPerSecond });
  const shared = { log, clock, logger: app.logger };
  const commands = role === 'projector' ? undefined : new CommandService(shared);
  const projector = role === 'command' ? undefined : new Projector({ ...shared, dataFolder: options.data, soqlMs });
  if (commands) commandRoutes(app, commands);
  if (projector) projectorRoutes(app, projector);

  const close = async (): Promise<void> => {
    await app.close();
    await Promise.all([commands?.close(), projector?.close()]);
    if (log !== options.log) await log.close();
  };
  let closing: Promise<void> | undefined;
  return {
    app,
    log,
    commands,
    projector,
    localFetch: (org, onBehalfOf) => inProcessFetch(app, { org: orgName(org), onBehalfOf }),
    close: () => (closing ??= close()),
  };
}
