import { z } from 'zod';
import type { Note } from '../access/note.ts';
import { contentsUnknownNotes, heldSets, unknownGiverNotes } from '../access/notes.ts';
import { AccessDiff } from '../audit/diff.ts';
import { byUsername } from '../audit/users-in-order.ts';
import type { Draft } from '../commands/draft.ts';
import { coverageNotes } from '../coverage/notes.ts';
import { listed } from '../events/words.ts';
import { policiesAt } from '../features/policies/in-force.ts';
import { violationsMade, violationsMadeBy } from '../features/policies/new-violations.ts';
import { HOLDER_FACTS } from '../features/sources/facts.ts';
import { compareNames } from '../ids/names.ts';
import { nameAt } from '../org/collections.ts';
import { SET_NOUN } from '../org/lookup.ts';
import type { PermissionSet } from '../org/records.ts';
import { assigneesOf } from '../org/usage.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { Position } from '../time/moment.ts';
import { dangerousPermissions } from './dangerous.ts';
import { movedWhole } from './preview-notes.ts';
import { type Reach, reachOf, usersReached } from './reach.ts';

const people = z.object({ count: z.int(), users: z.array(z.string()).describe('The first of them, by username.') });

export const impact = z.object({
  users: z.int().describe('How many users gain or lose anything.'),
  permissions: z
    .array(
      z.object({
        permission: z.string(),
        dangerous: z.boolean().describe("It is in a policy, or on the review's list of powerful permissions."),
        gained: people,
        lost: people,
      }),
    )
    .describe('Dangerous ones first, then those that the most users gain.'),
  ...violationsMade.shape,
});
export type Impact = z.infer<typeof impact>;

/**
 * What the events of an open commit do to the org's users, by permission. `names` bounds each list of users. `switched`
 * are the permissions that the change turns on or off, which may be more than the events show if the ledger knew too little.
 */
export function* impactOf(
  draft: Draft,
  names: number,
  switched: readonly Permission[],
): Generator<void, Impact & { notes: Note[] }, void> {
  const { state, events, moment, before } = draft;
  const { position } = moment;
  const reach = reachOf(state, events, { from: before.position + 1, to: position + 1 });
  const diff = new AccessDiff(state, { from: { position: before.position, instant: moment.instant }, to: moment });
  const dangerous = dangerousPermissions(state, position);
  const rows = new Map<Permission, Impact['permissions'][number]>();
  let users = 0;
  for (const user of byUsername([...usersReached(reach, position)], position)) {
    const changes = diff.changesOf(user);
    if (changes.length > 0) users++;
    for (const { permission, change } of changes) {
      let row = rows.get(permission);
      if (!row) {
        row = {
          permission: permission.text,
          dangerous: dangerous.has(permission),
          gained: { count: 0, users: [] },
          lost: { count: 0, users: [] },
        };
        rows.set(permission, row);
      }
      if (row[change].count++ < names) row[change].users.push(nameAt(user, position));
    }
    yield;
  }
  const permissions = [...rows.values()].sort(
    (a, b) =>
      Number(b.dangerous) - Number(a.dangerous) ||
      b.gained.count - a.gained.count ||
      compareNames(a.permission, b.permission),
  );
  return {
    users,
    permissions,
    ...violationsMadeBy(state, events, moment.instant),
    notes: notesOn(draft, reach, new Set([...switched, ...rows.keys()])),
  };
}

/** What the ledger knew before the change is what counts: a diff does not tell what else a set holds. */
function notesOn({ state, moment, before }: Draft, { changedSets }: Reach, permissions: Set<Permission>): Note[] {
  if (changedSets.size === 0 && permissions.size === 0) return [];
  const { position } = moment;
  const held = [...changedSets].filter((set) => assigneesOf(set, position).length > 0);
  const sets = held.filter((set) => set.details.at(position)?.activationRequired).map((set) => nameAt(set, position));
  const message = `Not counted: those who hold ${listed(sets)}, which gives access only in a session that activates it.`;
  const ofPolicies = policiesAt(state, position)
    .map(({ allOf }) => allOf.flat())
    .filter((named) => named.some((each) => permissions.has(each)));
  return [
    ...missingSetNotes(changedSets, before.position, position),
    ...(sets.length > 0 ? [{ code: 'SESSION_BASED', message, sets } as const] : []),
    ...contentsUnknownNotes(state, movedWhole(held, before.position, position), before.position),
    ...unknownGiverNotes(
      state,
      heldSets(state, before.position),
      [...permissions, ...ofPolicies.flat()],
      before.position,
    ),
    ...coverageNotes(state, { kinds: HOLDER_FACTS }, state.commits.present(moment.instant)),
  ];
}

/** A change that edits or names a set which the org lacks seems to touch nobody, though the org may only call it otherwise. */
function missingSetNotes(changedSets: Iterable<PermissionSet>, before: Position, position: Position): Note[] {
  const missing = [...changedSets].filter((set) => set.createdAt > before && set.details.at(position)?.contentsUnknown);
  if (missing.length === 0) return [];
  const named = listed(missing.map((set) => `the ${SET_NOUN[set.kind]} ${nameAt(set, position)}`));
  const message = `Not known: the ledger does not have ${named}, which the change takes to exist. The org may use another name or namespace.`;
  return [{ code: 'NOT_COVERED', message, sets: missing.map((set) => nameAt(set, position)) }];
}
