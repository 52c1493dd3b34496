import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ProviderSettings, TrustedProviders } from '@permledger/auth/oidc';
import { LedgerError, messageOf } from '@permledger/domain';
import type { FastifyInstance } from 'fastify';
import type { DestinationStream } from 'pino';
import { Registry } from 'prom-client';
import { serveConsole } from './console-files.ts';
import { docsRoutes } from './docs/routes.ts';
import { buildLedgerApp, type LedgerApp, type LedgerAppOptions } from '../app/ledger-app.ts';
import { metricsRoute } from './metrics/route.ts';
import { measureVerification } from './metrics/verification.ts';
import { clockWorker } from './operations/clock.ts';
import { prepareDrain } from './operations/drain.ts';
import { healthRoutes } from './operations/health.ts';
import { createLogger, logRequests } from './operations/logging.ts';
import { rollbackWorker } from './operations/rollback.ts';
import { tuneRuntime } from './operations/runtime.ts';
import type { Worker } from './operations/worker.ts';
import { keysWorker, signInRoute, trustProviders } from './sign-in.ts';
import type { Verifier } from './verification/verifier.ts';
import { createVerifier, verificationWorker } from './verification/worker.ts';
import { DEFAULT_HOST, DEFAULT_PORT, DEFAULT_VERIFY_HOURS, type LogLevel } from '../settings.ts';

export interface ServerOptions extends Omit<LedgerAppOptions, 'logger' | 'isServing' | 'jwts'> {
  /** 0 takes any free port. */
  readonly port?: number | undefined;
  readonly host?: string | undefined;
  /** Brokers as `host:port,host:port`, or a `kafka://` or `kafkas://` URL. */
  readonly kafka?: string | undefined;
  /** Also publish the changes of effective access to Kafka. */
  readonly kafkaChanges?: boolean | undefined;
  /** The file that says where alerts go. */
  readonly alerts?: string | undefined;
  /** Where a projector that runs alone forwards writes. */
  readonly commandUrl?: string | undefined;
  /** The identity providers whose access tokens are accepted. */
  readonly oidc?: readonly ProviderSettings[] | undefined;
  /** The built console. Without it, `/` leads to the API's docs. */
  readonly consoleFolder?: string | undefined;
  /** Serve `/metrics` without a token. */
  readonly publicMetrics?: boolean | undefined;
  /** How long a stopping server goes on taking requests while `/readyz` says no, for a load balancer to notice. */
  readonly drainDelayMs?: number | undefined;
  /** How often each org is verified and signed, beginning at the start. Infinity means never. */
  readonly verifyEveryMs?: number | undefined;
  /** Listen only once every org has been verified. */
  readonly verifyOnStart?: boolean | undefined;
  /** Bring the SOQL records up to date only when a query needs them. */
  readonly lazySoql?: boolean | undefined;
  /** Default: info. */
  readonly logLevel?: LogLevel | undefined;
  /** Default: stderr. */
  readonly logStream?: DestinationStream | undefined;
}

export interface Server {
  readonly url: string;
  readonly ledger: LedgerApp;
  /** Tells what the scheduled verification finds. */
  readonly verifier: Verifier;
  readonly providers: TrustedProviders | undefined;
  /** Drains: takes no new connection, answers what it has, stores what is queued. Closing twice is harmless. */
  close(): Promise<void>;
}

export async function serve(options: ServerOptions): Promise<Server> {
  const { role = 'all' } = options;
  if (options.commandUrl !== undefined && role !== 'projector') {
    throw new LedgerError('INVALID_CONFIGURATION', '--command-url is only for --role projector.');
  }
  if (options.kafkaChanges && options.kafka === undefined) {
    throw new LedgerError('INVALID_CONFIGURATION', '--kafka-changes needs --kafka.');
  }
  tuneRuntime();
  const logger = createLogger(options.logLevel ?? 'info', options.logStream);
  const providers = options.oidc && (await trustProviders(options.oidc, options.clock ?? Date.now, logger));
  const ledger = await buildLedgerApp({ ...options, isServing: true, logger, jwts: providers });
  const { app, commands, projector } = ledger;
  const drain = prepareDrain(app);
  const metrics = new Registry();
  const workers: Worker[] = [rollbackWorker(ledger, metrics), clockWorker(ledger, metrics)];
  const { verifyEveryMs = DEFAULT_VERIFY_HOURS * 3_600_000, clock = Date.now } = options;
  const verification = { everyMs: verifyEveryMs, clock, data: options.data };
  const verifier = createVerifier(ledger, verification);
  let closing: Promise<void> | undefined;

  const stop = async (): Promise<void> => {
    await drain();
    await Promise.all(workers.map(async (worker) => worker.close?.()));
    await ledger.close();
  };
  try {
    if (projector) workers.push({ start: () => projector.start(), requireReady: () => projector.requireReady() });
    workers.push(verificationWorker(ledger, verifier, verifyEveryMs < Infinity));
    measureVerification(verifier, verification, metrics);
    if (providers) workers.push(keysWorker(providers));
    if (options.kafka !== undefined) {
      const { kafkaWorker } = await import('./operations/kafka.ts');
      workers.push(kafkaWorker(ledger, options.kafka, metrics, options.kafkaChanges));
    }
    if (options.alerts !== undefined) {
      const { alertWorker, readAlertSettings } = await import('./alerts/index.ts');
      const settings = readAlertSettings(options.alerts, process.env);
      workers.push(alertWorker(ledger, { settings, data: options.data, clock, verifier }, metrics));
    }

    logRequests(app, logger);
    healthRoutes(ledger, workers, () => closing !== undefined);
    metricsRoute(ledger, metrics, options.publicMetrics ?? false);
    docsRoutes(app);
    signInRoute(app, providers?.settings ?? []);
    if (role === 'projector') {
      const { proxyWrites } = await import('./write-proxy.ts');
      await proxyWrites(app, options.commandUrl);
    }
    await serveConsole(app, projector && options.consoleFolder, () => providers?.consoleOrigins ?? []);

    if (options.verifyOnStart) {
      logger.info('verifying the log before listening');
      await verifier.verifyDue();
    }
    const url = await listen(app, options.host ?? DEFAULT_HOST, options.port ?? DEFAULT_PORT);
    await Promise.all(workers.map(async (worker) => worker.start()));
    if (!options.lazySoql) projector?.keepRecordsLevel();
    // The timer loads every org, which must not slow the projector on its way to the first check.
    commands?.start(() => !projector?.isLoading);
    logger.info({ url, role, log: ledger.log.location }, 'serving');

    const close = async (): Promise<void> => {
      logger.info('draining');
      await sleep(options.drainDelayMs ?? 0);
      await stop();
      logger.info('stopped');
    };
    return { url, ledger, verifier, providers, close: () => (closing ??= close()) };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Resolves once SIGTERM or SIGINT has come and the server has drained. A second signal ends the process at once. */
export async function closeOnSignal(server: Server): Promise<void> {
  await new Promise<void>((resolve) => {
    const onSignal = (): void => {
      process.off('SIGTERM', onSignal).off('SIGINT', onSignal);
      resolve();
    };
    process.on('SIGTERM', onSignal).on('SIGINT', onSignal);
  });
  await server.close();
}

async function listen(app: FastifyInstance, host: string, port: number): Promise<string> {
  await app.ready();
  try {
    await app.listen({ host, port, listenTextResolver: () => 'listening' });
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = isTaken ? 'it is in use. Stop what uses it, or choose another with --port.' : messageOf(error);
    throw new LedgerError('INVALID_CONFIGURATION', `Cannot listen on port ${port} of ${host}: ${cause}`);
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
}
