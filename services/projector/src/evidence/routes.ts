import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { type AnswerOf, routes } from '@permledger/api';
import { LedgerError, LIMITS, type Position } from '@permledger/domain';
import { serveStream } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { Projector } from '../projector.ts';
import { notaryOf } from '../proof/notary.ts';
import { View } from '../reading/view.ts';
import { writePack } from './pack.ts';
import type { Outlet } from './pack-writer.ts';
import { scopeOf } from './scope.ts';

type Item = AnswerOf<typeof routes.evidence>;

const PROGRESS_EVERY_MS = 200;
const FEW_EVENTS = 1000;

export function evidenceRoutes(app: FastifyInstance, projector: Projector): void {
  const { log, index } = projector.options;
  // A pack holds a second copy of its org in memory, so a process makes one at a time.
  let isRunning = false;

  serveStream(app, routes.evidence, async ({ credential, body }, signal) => {
    const authorised = async (): Promise<View> => {
      const view = await projector.read(credential, { at: body.to, role: 'until' });
      view.require('ViewSetup');
      return view;
    };
    const live = await authorised();
    // A mistake in the request is refused at once, and not after the whole log has been read.
    scopeOf(live, body);
    const notary = notaryOf(projector);
    if (isRunning) {
      throw new LedgerError('OVERLOADED', 'An evidence pack is already being made.', { retryAfterSeconds: 10 });
    }
    isRunning = true;

    const items = new PassThrough({ objectMode: true, highWaterMark: 4 });
    const outlet = outletTo(items, signal);
    const outcome = index.withScratchModel(live.org, async (model) => {
      const onProgress = (position: Position): void =>
        outlet.progress(`Reading the log: event ${position} of ${Math.max(position, live.present.position)}`);
      // Writes go on during a long reading, and a period that ends now must have them.
      for (let before = -Infinity; model.tip.position - before > FEW_EVENTS;) {
        before = model.tip.position;
        await model.catchUp(log, live.org, onProgress);
      }
      const view = new View(live.follower, model, credential, body.to, undefined, 'until');
      view.require('ViewSetup');
      return writePack(scopeOf(view, body), { log, notary, outlet });
    });
    void outcome
      .catch((error: unknown) => live.follower.invalidate(live.model, error))
      .finally(() => {
        isRunning = false;
        items.end();
      });
    return (async function* () {
      for await (const item of items as AsyncIterable<Item>) {
        // The stream ends when the token or the right does.
        await authorised();
        yield item;
      }
      yield await outcome;
    })();
  });
}

/** The pack is made only as fast as it is read, and is given up when its reader leaves or stalls. */
function outletTo(items: PassThrough, signal: AbortSignal): Outlet {
  const stopped = (): LedgerError => new LedgerError('NOT_READY', 'The evidence pack was stopped before its end.');
  let reportedAt = performance.now();
  return {
    progress(doing: string): void {
      if (signal.aborted) throw stopped();
      if (performance.now() - reportedAt < PROGRESS_EVERY_MS || items.writableNeedDrain) return;
      reportedAt = performance.now();
      items.write({ kind: 'progress', doing } satisfies Item);
    },
    async send(name: string, text: string): Promise<void> {
      if (signal.aborted) throw stopped();
      if (items.write({ kind: 'file', name, text } satisfies Item)) return;
      const stall = new AbortController();
      const timer = setTimeout(() => stall.abort(), LIMITS.evidenceStallMs);
      await once(items, 'drain', { signal: AbortSignal.any([signal, stall.signal]) })
        .catch(() => Promise.reject(stopped()))
        .finally(() => clearTimeout(timer));
    },
  };
}
