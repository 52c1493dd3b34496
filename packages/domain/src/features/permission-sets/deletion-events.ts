import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import { defineEvent, type EventSpec } from '../../events/definition.ts';
import { referToSet, setOf, setReference } from '../../events/references.ts';
import { setInWords } from '../../events/words.ts';
import type { PermissionSet } from '../../org/records.ts';
import { assigneesOf, membershipsOf } from '../../org/usage.ts';
import { requireRight } from '../../rights/rights.ts';
import { recordRevocation } from '../assignments/events.ts';
import { endMembership, recordMemberRemoval } from '../groups/events.ts';
import { recordSettings } from '../profiles/events.ts';
import { recordUserProfile } from '../users/events.ts';
import { recordSet, withLivingLicense } from './events.ts';
import { recordPermissions } from './grant-events.ts';

const deleted = z.object(setReference);

const deletion: EventSpec<typeof deleted> = {
  data: deleted,
  personal: [],
  about: ['setId'],
  // What the set holds goes with it, so that a deleted set can never grant, whatever still points at it.
  apply(org, data): void {
    const set = setOf(org, data);
    org.switchGrants(set, set.grants.at(org.position), false);
    for (const { value } of set.settings.values()) if (value.current !== undefined) org.set(value, undefined);
    for (const membership of set.memberships.current) endMembership(org, membership);
    org.reviseSet(set, undefined);
  },
  sentence: (data) => `Deleted ${setInWords(data)}`,
  // No command takes all the details that an import can record, so the set is recorded as it was.
  revert(reversal, data): void {
    const { draft } = reversal;
    requireRight(draft, 'ManageProfilesPermissionsets');
    const registry = draft.state.sets[data.setKind];
    reversal.expectNameFree(registry, data.setName);
    const { name: _name, ...details } = reversal.original(registry, data.setId).details.lastKnown() ?? {};
    reversal.broughtBack(
      data.setId,
      recordSet(draft, data.setKind, data.setName, withLivingLicense(reversal, details)).id,
    );
  },
};

export const PermissionSetDeleted = defineEvent('PermissionSetDeleted', deletion);
export const ProfileDeleted = defineEvent('ProfileDeleted', deletion);
export const GroupDeleted = defineEvent('GroupDeleted', deletion);
export const MutingSetDeleted = defineEvent('MutingSetDeleted', deletion);
const DELETED = { set: PermissionSetDeleted, profile: ProfileDeleted, group: GroupDeleted, muting: MutingSetDeleted };

/** Each thing that goes with the set gets an event of its own, so that the history shows it and a revert restores it. */
export function recordSetDeletion(draft: Recording, set: PermissionSet): void {
  if (set.kind === 'profile') for (const user of assigneesOf(set)) recordUserProfile(draft, user, undefined);
  for (const assignment of set.assignments.current) recordRevocation(draft, assignment);
  for (const membership of membershipsOf(set)) recordMemberRemoval(draft, membership);
  const stored = set.grants.at(Infinity).map(({ text }) => text);
  recordPermissions(draft, set, stored, false);
  const settings = Array.from(set.settings.values(), ({ element, key }) => ({ element, key, value: null }));
  recordSettings(draft, set, settings);
  draft.record(DELETED[set.kind], referToSet(set));
}
