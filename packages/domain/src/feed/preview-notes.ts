import { needsActivation, provides, setsInForce } from '../access/evaluator.ts';
import type { Note } from '../access/note.ts';
import { contentsUnknownNotes, unknownGiverNotes } from '../access/notes.ts';
import type { Draft } from '../commands/draft.ts';
import { coverageNotes } from '../coverage/notes.ts';
import { policiesAt } from '../features/policies/in-force.ts';
import { setsWithinReach } from '../features/policies/violations.ts';
import { HOLDER_FACTS } from '../features/sources/facts.ts';
import { isImportedSet } from '../features/sources/state.ts';
import type { PermissionSet, User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { holdsRight } from '../rights/rights.ts';
import { type Position, spanOfChanges } from '../time/moment.ts';
import { reachOf } from './reach.ts';

/** What a dry run of these commands cannot tell: what a set gives that comes or goes, and who holds one that changes. */
export function previewNotes(draft: Draft): Note[] {
  const { state, events, moment, before, actor } = draft;
  const { named, changedSets } = reachOf(state, events, spanOfChanges({ from: before, to: moment }));
  const moved = new Set([
    ...[...named].flatMap((user) => inOnlyOne(setsInForce(user, before), setsInForce(user, moment))),
    ...movedWhole(changedSets, before.position, moment.position),
  ]);
  const present = state.commits.present(moment.instant);
  return [
    ...contentsUnknownNotes(state, moved, before.position),
    // A delegate is not told what else the user holds.
    ...(holdsRight(state, actor, 'ViewSetup', before) ? policyNotes(draft, named) : []),
    ...([...changedSets].some(isImportedSet) ? coverageNotes(state, { kinds: HOLDER_FACTS }, present) : []),
  ];
}

/** A user who gains one of a policy's permissions may hold the others through a set that is not fully known. */
function policyNotes({ state, moment, before }: Draft, users: Iterable<User>): Note[] {
  const { position } = moment;
  const policies = policiesAt(state, position).map(({ allOf }) => allOf.flat());
  if (policies.length === 0) return [];
  const held = new Set<PermissionSet>();
  const gained = new Set<PermissionSet>();
  for (const user of users) {
    const earlier = setsWithinReach(user, before);
    const added = setsWithinReach(user, moment).filter((set) => !earlier.includes(set));
    for (const set of added) gained.add(set);
    if (added.length > 0) for (const set of earlier) held.add(set);
  }
  const isGained = (permission: Permission): boolean =>
    [...gained].some((set) => provides(state, set, permission, position));
  const others = policies
    .filter((named) => named.some(isGained))
    .flatMap((named) => named.filter((each) => !isGained(each)));
  return unknownGiverNotes(state, [...held], others, before.position);
}

/**
 * The sets of which all the contents come or go between two positions, given the changed ones: those that join or leave
 * a group, and those that start or cease to need a session.
 */
export function movedWhole(changed: Iterable<PermissionSet>, before: Position, after: Position): PermissionSet[] {
  return [...changed].flatMap((set) => {
    if (needsActivation(set, before) !== needsActivation(set, after)) return set;
    const partsAt = (position: Position): PermissionSet[] => {
      const { members = [], muting = [] } = set.composition?.at(position) ?? {};
      return [...members, ...muting];
    };
    return inOnlyOne(partsAt(before), partsAt(after));
  });
}

function inOnlyOne(first: readonly PermissionSet[], second: readonly PermissionSet[]): PermissionSet[] {
  return [...first, ...second].filter((set) => first.includes(set) !== second.includes(set));
}
