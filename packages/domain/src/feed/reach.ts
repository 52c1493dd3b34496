import { withLeaders } from '../access/leaders.ts';
import type { Fact } from '../commands/draft.ts';
import { definitionOf } from '../events/catalogue.ts';
import { schemaOf } from '../features/schema/state.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';
import { assigneesOf } from '../org/usage.ts';
import type { Permission, Subject } from '../permissions/catalogue.ts';
import { firstWhere, type Position, type Span } from '../time/moment.ts';

/** The users and sets that some events can have affected. It may include unaffected ones, but omits none. */
export interface Reach {
  /** The users that the events name. */
  readonly named: ReadonlySet<User>;
  /** The sets, profiles and groups that may give something else than before. */
  readonly changedSets: ReadonlySet<PermissionSet>;
}

/** For the events of one commit, which lie in `span`. Its cost follows the commit, not the size of the org. */
export function reachOf(state: OrgReader, events: readonly Fact[], span: Span): Reach {
  const named = new Set<User>();
  const changedSets = new Set<PermissionSet>();
  const seen = new Set<unknown>();
  for (const { type, data } of events) {
    for (const field of definitionOf(type).about) {
      const id = (data as Record<string, unknown>)[field];
      if (typeof id !== 'string' || seen.has(id)) continue;
      seen.add(id);
      const user = state.users.byId(id);
      if (user) named.add(user);
      const set = user ? undefined : setById(state, id);
      if (set && hasChanged(set, span)) changedSets.add(set);
    }
  }
  for (const set of widenedByNewNames(state, span)) changedSets.add(set);
  if (schemaOf(state).changes.changesIn(span).length > 0) for (const set of state.allSets) changedSets.add(set);
  for (const set of changedSets) for (const { group } of set.memberships.during(span)) changedSets.add(group);
  return { named, changedSets };
}

/** Those whom the events name, and those who hold a changed set at `position`. */
export function usersReached({ named, changedSets }: Reach, position: Position): Set<User> {
  const users = new Set(named);
  for (const set of changedSets) for (const user of assigneesOf(set, position)) users.add(user);
  return users;
}

function setById({ sets }: OrgReader, id: string): PermissionSet | undefined {
  return sets.set.byId(id) ?? sets.group.byId(id) ?? sets.profile.byId(id) ?? sets.muting.byId(id);
}

function hasChanged({ grants, details, composition }: PermissionSet, span: Span): boolean {
  return [grants, details, composition].some(
    (part) => part && part.changedAt >= span.from && part.changesIn(span).length > 0,
  );
}

/** Whether the org first mentioned an object or a field in the span. */
export function hasNewNames(state: OrgReader, span: Span): boolean {
  return newSubjects(state, 'object', span).length > 0 || newSubjects(state, 'field', span).length > 0;
}

/** A set that implies a permission starts to list it when the org first mentions its object or field. */
function widenedByNewNames(state: OrgReader, span: Span): PermissionSet[] {
  const givers = new Set<Permission>();
  for (const { permissions } of [...newSubjects(state, 'object', span), ...newSubjects(state, 'field', span)]) {
    for (const permission of permissions) {
      for (const giver of withLeaders(state, permission)) {
        if (giver !== permission) givers.add(giver);
        if (giver.impliedBy) givers.add(giver.impliedBy);
      }
    }
  }
  if (givers.size === 0) return [];
  const all = [...givers];
  return state.allSets.filter(({ grants }) => all.some((giver) => grants.has(giver, span.to - 1)));
}

function newSubjects(state: OrgReader, kind: 'object' | 'field', { from, to }: Span): readonly Subject[] {
  const subjects = state.permissions.subjects(kind);
  const firstFrom = (position: Position): number => firstWhere(subjects, ({ mentionedAt }) => mentionedAt >= position);
  return subjects.slice(firstFrom(from), firstFrom(to));
}
