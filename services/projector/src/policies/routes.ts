import { type AnswerOf, type Attribution, type Parsed, routes } from '@permledger/api';
import { formatInstant, type Period } from '@permledger/domain';
import {
  policiesAt,
  policiesOf,
  type Policy,
  type PolicyException,
  possibleHolders,
  usersInOrder,
  type Violation,
  violationNotes,
  violationsDuring,
  violationsOf,
} from '@permledger/domain/audit';
import { nameAt, notFound, type User } from '@permledger/domain/org';
import { decodeCursor, encodeCursor, pageOf, serveRoute } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import { pageOfChunks } from '../audit/paging.ts';
import { periodFrom } from '../audit/period.ts';
import { attributionsAt } from '../history/describe.ts';
import type { Projector } from '../projector.ts';
import { notesField } from '../reading/notes.ts';
import { sharedByPages } from '../reading/shared-work.ts';
import type { View } from '../reading/view.ts';

export function policyRoutes(app: FastifyInstance, projector: Projector): void {
  serveRoute(app, routes.policies, async ({ credential, query }) => {
    const view = await projector.readPage(credential, query);
    view.require('ViewSetup');
    const { position, instant, expiredBy = instant } = view.moment;
    const { items, cursor } = pageOf(policiesAt(view.state, position), query, view.moment);
    const inForce = (policy: Policy): PolicyException[] =>
      policy.exceptions.at(position).filter(({ expiresAt }) => expiredBy < expiresAt);
    const positions = items.flatMap(({ policy }) => inForce(policy).map(({ createdAt }) => createdAt));
    const granted = await attributionsAt(view, positions);
    const policies = items.map(({ policy, name, mode, allOf }) => ({
      id: policy.id,
      name,
      mode,
      allOf: allOf.map((list) => list.map(({ text }) => text)),
      description: policy.details.at(position)?.description,
      exceptions: inForce(policy).map(({ user, reason, expiresAt, createdAt }) => ({
        username: nameAt(user, position),
        userId: user.id,
        reason,
        expiresAt: formatInstant(expiresAt),
        granted: granted.get(createdAt) as Attribution,
      })),
    }));
    return { policies, ...view.stamp, cursor };
  });

  serveRoute(app, routes.violations, async ({ credential, query }) => {
    const { view, overPeriod } = await projector.readMomentOrPeriod(credential, query);
    view.require('ViewSetup');
    return violations(view, query, overPeriod ? periodFrom(view, query.from) : undefined);
  });
}

export async function violations(
  view: View,
  query: Parsed<typeof routes.violations, 'query'>,
  period: Period | undefined,
): Promise<AnswerOf<typeof routes.violations>> {
  const { state, moment } = view;
  // Later pages keep the policies of the first.
  const policiesPosition = view.resolve(decodeCursor(query)?.before ?? query.policiesAt).position;
  const wanted = query.policy === undefined ? undefined : policiesOf(state).find(query.policy, policiesPosition);
  if (query.policy !== undefined && !wanted)
    throw notFound('policy', query.policy, policiesOf(state).at(policiesPosition));
  const policies = policiesAt(state, policiesPosition).filter(({ policy }) => !wanted || policy === wanted);

  const permissions = [...new Set(policies.flatMap(({ allOf }) => allOf.flat()))];
  const only = query.user === undefined ? undefined : view.user(query.user);
  const { users, suspects, notes } = await sharedByPages(
    view,
    ['violations', policiesPosition, only?.id],
    query,
    () => ({
      users: only ? [only] : usersInOrder(state, moment.position),
      // Only someone who had a set with a permission of the first list in the period can have broken the policy.
      suspects: period
        ? policies.map(({ allOf: [first = []] }) => first.map((each) => possibleHolders(state, each, period)))
        : [],
      notes: violationNotes(state, permissions, period ?? { from: moment, to: moment }),
    }),
  );
  const ofUser = (user: User): Violation[] => {
    const found = period
      ? policies.flatMap((policy, index) =>
          suspects[index]?.some((users) => users.has(user)) ? violationsDuring(state, policy, user, period) : [],
        )
      : violationsOf(state, policies, user, moment);
    return found.filter(({ exception }) => query.excused || !exception);
  };
  const { items, cursor } = await pageOfChunks(users, ofUser, query, moment);
  const next = decodeCursor({ ...query, cursor });
  return {
    violations: items,
    policiesAt: policiesPosition,
    ...view.stamp,
    cursor: next && encodeCursor(query, { ...next, before: policiesPosition }),
    ...notesField(view, notes),
  };
}
