import { type AnswerOf, routes } from '@permledger/api';
import { formatInstant, LedgerError, quoted } from '@permledger/domain';
import {
  accessOf,
  allows,
  checkNotes,
  coverageNotes,
  holderNotes,
  holdersOf,
  LEDGER_RIGHTS,
  userNotes,
} from '@permledger/domain/access';
import { delegationsOf, describeLimits, findUser, nameAt, orgIdOf, unclearUser } from '@permledger/domain/org';
import { pageOf, serveRoute } from '@permledger/http';
import { inSlices } from '@permledger/scheduler';
import type { FastifyInstance } from 'fastify';
import { whoCouldDuring } from '../audit/period.ts';
import type { Projector } from '../projector.ts';
import { notesField } from '../reading/notes.ts';
import { sharedByPages } from '../reading/shared-work.ts';
import type { View } from '../reading/view.ts';
import { explanation, type Question } from './explanation.ts';

export function accessRoutes(app: FastifyInstance, projector: Projector): void {
  serveRoute(app, routes.check, async ({ credential, query }) => check(await projector.read(credential, query), query));

  serveRoute(app, routes.checkBatch, async ({ credential, query, body }) => {
    const view = await projector.read(credential, {
      at: either('at', query.at, body.at),
      atLeast: either('atLeast', query.atLeast, body.atLeast),
    });
    const results: AnswerOf<typeof routes.checkBatch>['results'] = [];
    await inSlices(body.checks, (question) => {
      if (body.unknownUsers === 'deny' && !findUser(view.state, question.user, view.moment.position)) {
        results.push(unknownUser(view, question));
      } else {
        const { allowed, notes } = check(view, question);
        results.push({ allowed, notes });
      }
    });
    return { results, ...view.stamp };
  });

  serveRoute(app, routes.explain, async ({ credential, query }) => {
    const view = await projector.read(credential, query);
    view.require('ViewSetup');
    return explanation(view, query);
  });

  serveRoute(app, routes.access, async ({ credential, query }) => {
    const view = await projector.readPage(credential, query);
    const { state, moment } = view;
    const user = view.user(query.user);
    const all = await sharedByPages(view, ['access', user.id], query, () =>
      accessOf(state, user, moment, query.session),
    );
    const { items, cursor } = pageOf(all, query, moment);
    return {
      username: nameAt(user, moment.position),
      permissions: items.map((permission) => permission.text),
      ...view.stamp,
      cursor,
      ...notesField(view, userNotes(state, user, moment, query.session)),
    };
  });

  serveRoute(app, routes.whoCan, async ({ credential, query }) => {
    const { view, overPeriod } = await projector.readMomentOrPeriod(credential, query);
    view.require('ViewSetup');
    if (overPeriod) return whoCouldDuring(view, query);
    const { state, moment } = view;
    const permission = state.permissions.resolve(query.permission);
    const { holders, notes } = await sharedByPages(view, 'who-can', query, () => ({
      holders: holdersOf(state, permission, moment, query.session),
      notes: holderNotes(state, permission, moment, query.session),
    }));
    const { items, cursor } = pageOf(holders, query, moment);
    return {
      permission: permission.text,
      users: items.map(({ username, via }) => ({ username, via: via.map((set) => nameAt(set, moment.position)) })),
      ...view.stamp,
      cursor,
      ...notesField(view, notes),
    };
  });

  serveRoute(app, routes.me, async ({ credential }) => {
    const view = await projector.read(credential);
    return {
      org: view.org,
      orgId: orgIdOf(view.state) ?? '',
      userId: view.caller.id,
      username: nameAt(view.caller, view.present.position),
      rights: LEDGER_RIGHTS.filter((right) => view.holds(right)),
      delegatedSets: delegationsOf(view.state, view.caller, view.present.position).map(({ set }) =>
        nameAt(set, view.present.position),
      ),
      tokenId: view.principal.tokenId,
      identityId: view.principal.identityId,
      ...describeLimits(view.principal),
      ...view.stamp,
    };
  });
}

/** The hottest path there is, so its answer is built as one literal. */
function check(view: View, question: Question): AnswerOf<typeof routes.check> {
  const { state, moment } = view;
  const user = view.user(question.user);
  const permission = state.permissions.resolve(question.permission);
  const notes = checkNotes(state, user, permission, moment, question.session, view);
  notes.push(...view.timeNotes());
  return {
    allowed: allows(state, user, permission, moment, question.session),
    position: moment.position,
    instant: formatInstant(moment.instant),
    notes: notes.length > 0 ? notes : undefined,
  };
}

/** It offers no nearest name, because that takes a search through all users for each item. */
function unknownUser(
  view: View,
  { user, permission }: Question,
): AnswerOf<typeof routes.checkBatch>['results'][number] {
  const { state, moment } = view;
  view.require('ViewSetup');
  // A mistyped permission fails the batch, whoever it is asked of.
  state.permissions.resolve(permission);
  const unclear = unclearUser(state, user, moment.position);
  const error = { code: unclear?.code ?? 'NOT_FOUND', detail: unclear?.message ?? `There is no user ${quoted(user)}.` };
  return { allowed: false, error, ...notesField(view, coverageNotes(state, { kinds: ['users'] }, moment)) };
}

function either<Value>(name: string, inQuery: Value | undefined, inBody: Value | undefined): Value | undefined {
  if (inQuery === undefined || inBody === undefined || inQuery === inBody) return inQuery ?? inBody;
  throw new LedgerError('INVALID_REQUEST', `The query and the body disagree about ${name}.`);
}
