import { type AnswerOf, routes } from '@permledger/api';
import { FACT_KINDS, formatInstant, type Instant } from '@permledger/domain';
import { lastObserved, type Stretch, stretchesDuring } from '@permledger/domain/access';
import { followsSource, sourcesOf } from '@permledger/domain/org';
import { serveRoute } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { Projector } from '../projector.ts';
import { refuseReversedPeriod } from '../reading/reversed-period.ts';
import type { View } from '../reading/view.ts';

type Described = AnswerOf<typeof routes.coverage>['kinds'][number]['stretches'][number];

export function coverageRoutes(app: FastifyInstance, projector: Projector): void {
  serveRoute(app, routes.coverage, async ({ credential, query }) => {
    const view = await projector.read(credential, query);
    view.require('ViewSetup');
    const from = query.from === undefined ? -Infinity : view.resolve(query.from, 'start').instant;
    const to = query.to === undefined ? Infinity : view.resolve(query.to, 'until').instant;
    refuseReversedPeriod(from, to);
    return coverageDuring(view, from, to);
  });
}

export function coverageDuring(view: View, from: Instant, to: Instant): AnswerOf<typeof routes.coverage> {
  const { state } = view;
  const last = lastObserved(state);
  return {
    followsSource: followsSource(state),
    salesforceOrgId: sourcesOf(state).salesforceOrgId.at(view.moment.position),
    lastObserved: last && { time: formatInstant(last.time), source: last.source },
    kinds: FACT_KINDS.map((kind) => ({
      kind,
      stretches: joinTrail(stretchesDuring(state, kind, from, to)).map(describe),
    })),
    ...view.stamp,
  };
}

/** A sync reads the trail every few minutes, and a reader wants the whole run. */
function joinTrail(stretches: readonly Stretch[]): Stretch[] {
  const joined: Stretch[] = [];
  for (const stretch of stretches) {
    const last = joined.at(-1);
    if (last?.known !== 'trail' || stretch.known !== 'trail') joined.push(stretch);
    else
      joined[joined.length - 1] = {
        ...last,
        to: stretch.to,
        notUnderstood: (last.notUnderstood ?? 0) + (stretch.notUnderstood ?? 0),
      };
  }
  return joined;
}

function describe({ from, to, known, snapshot, notUnderstood }: Stretch): Described {
  const text = (instant: Instant): string | null => (Number.isFinite(instant) ? formatInstant(instant) : null);
  return {
    from: text(from),
    to: text(to),
    known,
    source: snapshot?.source,
    position: snapshot?.position,
    notUnderstood,
    frozenUnknown: snapshot?.lacksFrozen === undefined ? undefined : true,
  };
}
