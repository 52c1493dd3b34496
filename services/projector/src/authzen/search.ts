import type { AnswerOf, AuthzenQuestion, routes } from '@permledger/api';
import type { Credential } from '@permledger/auth';
import { DEFAULT_PAGE_SIZE, LIMITS } from '@permledger/domain';
import {
  accessOf,
  allows,
  coverageNotes,
  distinctNotes,
  holderNotes,
  holdersOf,
  type Note,
  userNotes,
} from '@permledger/domain/access';
import { pageOf } from '@permledger/http';
import type { Projector } from '../projector.ts';
import { notesField } from '../reading/notes.ts';
import { sharedByPages } from '../reading/shared-work.ts';
import type { View } from '../reading/view.ts';
import {
  actionNameOf,
  actionOf,
  actionsOf,
  isUnknown,
  kindOf,
  permissionOf,
  requireUserType,
  SUBJECT_TYPE,
  userOf,
} from './mapping.ts';

interface Search {
  readonly subject: { type: string; id?: string };
  readonly resource: { type: string; id?: string };
  readonly action?: { name: string };
  readonly context?: AuthzenQuestion['context'];
  readonly page?: { token?: string; limit?: number };
}

type Results<Item> = Omit<AnswerOf<typeof routes.authzenSearchAction>, 'results'> & { results: Item[] };
type Entity = { type: string; id: string };
type Without<Part extends 'subject' | 'resource'> = Omit<AuthzenQuestion, Part> & Record<Part, { type: string }>;

interface Found<Item> {
  readonly all: Item[];
  readonly notes: Note[];
}

/** One page of what `find` lists. A later page stays at the moment of the first. */
export async function search<Body extends Search, Item>(
  projector: Projector,
  credential: Credential,
  body: Body,
  kind: 'subject' | 'resource' | 'action',
  find: (view: View, body: Body) => Found<Item>,
): Promise<Results<Item>> {
  const { subject, resource, action, context, page } = body;
  const paging = {
    // A token serves only the search that it was given out for.
    question: [subject.type, subject.id, resource.type, resource.id, action?.name, context?.session],
    at: context?.at,
    atLeast: context?.atLeast,
    limit: Math.min(page?.limit || DEFAULT_PAGE_SIZE, LIMITS.pageSize),
    cursor: page?.token || undefined,
  };
  const view = await projector.readPage(credential, paging);
  let found: Found<Item>;
  try {
    // A search checks the caller's right as it goes, so it is shared only with the same caller and right.
    const list = ['search', kind, view.caller.id, view.holds('ViewSetup')];
    found = await sharedByPages(view, list, paging, () => find(view, body));
  } catch (error) {
    if (!isUnknown(error)) throw error;
    found = { all: [], notes: coverageNotes(view.state, { kinds: ['users'] }, view.moment) };
  }
  const { all, notes } = found;
  const { items, cursor = '' } = pageOf(all, paging, view.moment);
  return {
    page: { next_token: cursor, count: items.length, total: all.length },
    context: { ...view.stamp, ...notesField(view, notes) },
    results: items,
  };
}

export function findSubjects(view: View, { subject, action, resource, context }: Without<'subject'>): Found<Entity> {
  view.require('ViewSetup');
  requireUserType(subject);
  const asked = [view.state, permissionOf(view, resource, action), view.moment, context?.session] as const;
  return {
    all: holdersOf(...asked).map(({ username }) => ({ type: SUBJECT_TYPE, id: username })),
    notes: holderNotes(...asked),
  };
}

export function findResources(view: View, { subject, action, resource, context }: Without<'resource'>): Found<Entity> {
  const user = userOf(view, subject);
  const kind = kindOf(resource);
  const name = actionOf(kind, action);
  const all = accessOf(view.state, user, view.moment, context?.session)
    .filter((permission) => permission.kind === kind && actionNameOf(permission) === name)
    .map((permission) => ({ type: kind, id: permission.name }));
  return { all, notes: userNotes(view.state, user, view.moment, context?.session) };
}

export function findActions(
  view: View,
  { subject, resource, context }: Omit<AuthzenQuestion, 'action'>,
): Found<{ name: string }> {
  const user = userOf(view, subject);
  const { state, moment } = view;
  const actions = actionsOf(kindOf(resource)).map((name) => ({
    name,
    permission: permissionOf(view, resource, { name }),
  }));
  return {
    all: actions
      .filter(({ permission }) => allows(state, user, permission, moment, context?.session))
      .map(({ name }) => ({ name })),
    notes: distinctNotes(
      actions.flatMap(({ permission }) => userNotes(state, user, moment, context?.session, permission)),
    ),
  };
}
