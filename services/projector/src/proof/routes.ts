import { routes } from '@permledger/api';
import { LedgerError, LIMITS } from '@permledger/domain';
import {
  asPrinted,
  linesOf,
  parseCheckpoint,
  proveInclusion,
  type Verdict,
  verifiedLines,
  verifyHistory,
  type VerifyOptions,
  type Watching,
} from '@permledger/event-log';
import { type Call, serveRoute, serveStream } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { Projector } from '../projector.ts';
import { administratorView } from '../reading/administrator-view.ts';
import type { View } from '../reading/view.ts';
import { notaryOf } from './notary.ts';

type Caller = Pick<Call<typeof routes.verify>, 'credential' | 'request'>;

/** The data folder holds the signing key. These routes read the store itself, not what the projector remembers of it. */
export function proofRoutes(app: FastifyInstance, projector: Projector): void {
  const { log, dataFolder } = projector.options;
  let queue: Promise<unknown> = Promise.resolve();
  let queued = 0;

  /**
   * A pass over a whole log competes with checks for the event loop, so passes run one at a time, and stop when the
   * caller leaves.
   */
  async function runInQueue<T>(
    { credential, request }: Caller,
    pass: (view: View, watching: Watching) => Promise<T>,
  ): Promise<T> {
    const view = await projector.read(credential);
    view.require('ViewSetup');
    if (queued >= LIMITS.queuedLogPasses) {
      throw new LedgerError('OVERLOADED', `${queued} requests are already reading a whole log.`, {
        retryAfterSeconds: 10,
      });
    }
    const onProgress = (): void => stopIf(request.socket.destroyed === true);
    queued++;
    const done = queue.then(() => pass(view, { onProgress })).catch((error: unknown) => invalidate(view, error));
    queue = done.catch(() => undefined).finally(() => queued--);
    return done;
  }

  async function verify(view: View, options: VerifyOptions): Promise<Verdict> {
    const verdict = await verifyHistory(linesOf(log, view.org), { ...options, now: view.present.instant });
    const { fault } = verdict;
    // Only a broken chain invalidates the model. A checkpoint comes from the caller, so a mismatch must not take the
    // org out of service.
    if (fault?.kind === 'broken') view.follower.invalidate(view.model, new LedgerError('CHAIN_BROKEN', fault.detail));
    return verdict;
  }

  serveRoute(app, routes.verify, (call) => runInQueue(call, verify));

  serveRoute(app, routes.verifyCheckpoint, (call) =>
    runInQueue(call, async (view, watching) => {
      const { verifierKey } = call.body;
      const checkpoint = parseCheckpoint(asPrinted(call.body.checkpoint, 'checkpoint'));
      const key = await notaryOf(projector).verifierFor(
        checkpoint,
        verifierKey && asPrinted(verifierKey, 'verifierKey'),
      );
      return verify(view, { ...watching, checkpoint, key });
    }),
  );

  serveRoute(app, routes.checkpoint, (call) =>
    runInQueue(call, (view, watching) => notaryOf(projector).signLatest(log, view.org, watching)),
  );

  serveRoute(app, routes.proof, (call) =>
    runInQueue(call, async (view, watching) => {
      const { position, checkpoint } = call.body;
      view.resolve(position);
      const [event] = await view.eventsAt([position]);
      if (event?.type === 'TokenIssued') view.require('ManageUsers');
      const against =
        checkpoint === undefined
          ? await notaryOf(projector).signLatest(log, view.org, watching)
          : { checkpoint: asPrinted(checkpoint, 'checkpoint'), verifierKey: undefined, warning: undefined };
      const proof =
        dataFolder === undefined
          ? await proveInclusion(linesOf(log, view.org), position, against.checkpoint, watching)
          : await notaryOf(projector).prove(log, view.org, { position, checkpoint: against.checkpoint }, watching);
      return { proof, position, verifierKey: against.verifierKey, warning: against.warning };
    }),
  );

  // This does not join the queue, because a slow reader would hold up everyone behind it.
  serveStream(app, routes.exportLog, async ({ credential }, signal) => {
    const view = await administratorView(projector, credential);
    return (async function* () {
      try {
        const watching = { onProgress: () => stopIf(signal.aborted) };
        for await (const lines of verifiedLines(linesOf(log, view.org), watching)) {
          await administratorView(projector, credential);
          yield lines.join('\n');
        }
      } catch (error) {
        invalidate(view, error);
      }
    })();
  });
}

function stopIf(isUnwanted: boolean): void {
  if (isUnwanted) throw new LedgerError('NOT_READY', 'Reading the log was stopped before its end.');
}

function invalidate(view: View, error: unknown): never {
  view.follower.invalidate(view.model, error);
  throw error;
}
