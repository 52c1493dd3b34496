import type { Attribution, HistoryEvent } from '@permledger/api';
import { actorText, type Columns, ruleOf, violationColumns } from '@permledger/client';
import { formatInstant, type Instant, type LedgerEvent, type Position, spanOfPeriod } from '@permledger/domain';
import { policiesOf, type PolicyInForce, type Violation } from '@permledger/domain/audit';
import { nameAt } from '@permledger/domain/org';
import { positionsOf } from '../../history/by-type.ts';
import { attributionOf, historyEventOf } from '../../history/describe.ts';
import { violations as violationsAnswer } from '../../policies/routes.ts';
import type { View } from '../../reading/view.ts';
import { type Citations, eventsAt } from '../citations.ts';
import type { Scope } from '../scope.ts';

type Defined = PolicyInForce & { readonly description: string | undefined; readonly defined: Attribution };

export const DEFINED_POLICY_COLUMNS: Columns<Defined> = {
  policy: (policy) => policy.name,
  mode: (policy) => policy.mode,
  holding: (policy) => ruleOf(policy.allOf.map((list) => list.map(({ text }) => text))),
  description: (policy) => policy.description,
  definedAt: ({ defined }) => defined.time,
  definedBy: ({ defined }) => actorText(defined),
  event: ({ defined }) => defined.position,
};

export async function* policies(scope: Scope, cited: Citations): AsyncGenerator<Defined> {
  for (const inForce of scope.policies) {
    const { details } = inForce.policy;
    const defined = await citeEvent(scope.view, details.since(scope.policiesAt) as Position, cited);
    yield { ...inForce, description: details.at(scope.policiesAt)?.description, defined };
  }
}

/** A policy that was weakened or deleted since the period began would otherwise hide its violations without a trace. */
export async function* policyChanges({ view, period }: Scope, cited: Citations): AsyncGenerator<HistoryEvent> {
  const positions = positionsOf(view, ['PolicyDefined', 'PolicyDeleted'], { after: period.from.position });
  for await (const event of eventsAt(view, positions)) {
    cited.cite(event.position);
    yield await historyEventOf(view, event);
  }
}

export const VIOLATION_COLUMNS: Columns<Violation> = {
  ...violationColumns({ overPeriod: true, excused: true }),
  exceptionEvent: ({ exception }) => exception?.position,
};

export async function violations({ view, period, policiesAt }: Scope, cited: Citations): Promise<Violation[]> {
  const query = { excused: true, policiesAt: String(policiesAt), limit: Infinity };
  const answer = await violationsAnswer(view, query, period);
  cited.note('violations', answer.notes);
  for (const { exception } of answer.violations) if (exception) cited.cite(exception.position);
  return answer.violations;
}

interface Exception {
  readonly policy: string;
  readonly username: string;
  readonly reason: string;
  readonly expiresAt: Instant;
  readonly granted: Attribution;
  readonly ended: Attribution | undefined;
}

export const EXCEPTION_COLUMNS: Columns<Exception> = {
  policy: (row) => row.policy,
  user: (row) => row.username,
  from: ({ granted }) => granted.time,
  expires: (row) => formatInstant(row.expiresAt),
  endedEarly: ({ ended }) => ended?.time,
  grantor: ({ granted }) => actorText(granted),
  reason: (row) => row.reason,
  event: ({ granted }) => granted.position,
  endEvent: ({ ended }) => ended?.position,
};

/** Every exception that was in force at some time of the period, to any policy, also one that is now deleted. */
export async function* exceptions({ view, period: { from, to } }: Scope, cited: Citations): AsyncGenerator<Exception> {
  const { state } = view;
  for (const policy of policiesOf(state).all) {
    const held = policy.exceptions.during(spanOfPeriod({ from, to }));
    for (const { user, reason, expiresAt, createdAt, endedAt = Infinity } of held) {
      if (expiresAt <= from.instant) continue;
      const isCutShort = endedAt <= to.position && state.commits.atPosition(endedAt).instant < expiresAt;
      yield {
        policy: nameAt(policy, to.position),
        username: nameAt(user, to.position),
        reason,
        expiresAt,
        granted: await citeEvent(view, createdAt, cited),
        ended: isCutShort ? await citeEvent(view, endedAt, cited) : undefined,
      };
    }
  }
}

async function citeEvent(view: View, position: Position, cited: Citations): Promise<Attribution> {
  cited.cite(position);
  const [event] = (await view.eventsAt([position])) as [LedgerEvent];
  return attributionOf(view, event);
}
