import { setsInForce } from '../access/evaluator.ts';
import { distinctNotes, type Note } from '../access/note.ts';
import { contentsUnknownNotes } from '../access/notes.ts';
import type { Draft } from '../commands/draft.ts';
import { coverageNotes } from '../coverage/notes.ts';
import { HOLDER_FACTS } from '../features/sources/facts.ts';
import { isImportedSet } from '../features/sources/state.ts';
import type { PermissionSet } from '../org/records.ts';
import type { Position } from '../time/moment.ts';
import { reachOf } from './reach.ts';

/** What a dry run of these commands cannot tell: what a set gives that comes or goes, and who holds one that changes. */
export function previewNotes({ state, events, moment, before }: Draft): Note[] {
  const { named, changedSets } = reachOf(state, events, { from: before.position + 1, to: moment.position + 1 });
  const moved = [
    ...[...named].flatMap((user) => inOnlyOne(setsInForce(user, before), setsInForce(user, moment))),
    ...movedMembers(changedSets, before.position, moment.position),
  ];
  const kinds = [...changedSets].some(isImportedSet) ? HOLDER_FACTS : [];
  return distinctNotes([
    ...contentsUnknownNotes(state, new Set(moved), before.position),
    ...(kinds.length > 0 ? coverageNotes(state, { kinds }, state.commits.present(moment.instant)) : []),
  ]);
}

/** The sets that joined or left one of these groups between two positions. The group changes by all that they hold. */
export function movedMembers(groups: Iterable<PermissionSet>, before: Position, after: Position): PermissionSet[] {
  return [...groups].flatMap(({ composition }) => {
    const partsAt = (position: Position): PermissionSet[] => {
      const { members = [], muting = [] } = composition?.at(position) ?? {};
      return [...members, ...muting];
    };
    return inOnlyOne(partsAt(before), partsAt(after));
  });
}

function inOnlyOne(first: readonly PermissionSet[], second: readonly PermissionSet[]): PermissionSet[] {
  return [...first, ...second].filter((set) => first.includes(set) !== second.includes(set));
}
