import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import type { Command } from '../../commands/schema.ts';
import { type Changes, changesOf, effectiveChanges, presentDetails, withChanges } from '../../events/changes.ts';
import { defineEvent, type EventSpec } from '../../events/definition.ts';
import { referToSet, setOf, setReference } from '../../events/references.ts';
import { changesInWords, setInWords } from '../../events/words.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { licenseById } from '../../org/lookup.ts';
import type { PermissionSet } from '../../org/records.ts';
import { assigneesOf } from '../../org/usage.ts';
import type { OrgWriter } from '../../org/writer.ts';
import { type Reversal, RevertConflict } from '../../revert/reversal.ts';
import { requireRight } from '../../rights/rights.ts';
import { noteIfImported } from '../sources/state.ts';
import { setDetails, type SetDetails, type SetKind } from './details.ts';

// Permission sets, profiles, groups and muting sets are created and updated alike, under four names.

const created = z.object({ ...setReference, details: setDetails });
/** Profiles and groups also own a read-only PermissionSet record, in Salesforce's API. */
const ownerCreated = created.extend({ ownedSetId: z.string() });
const updated = z.object({
  ...setReference,
  changes: changesOf(setDetails.shape).extend({ name: z.string().optional() }),
});

type Created = z.infer<typeof created> & { ownedSetId?: string };

const creation = {
  personal: [],
  about: ['setId'],
  apply(org: OrgWriter, data: Created): void {
    org.addSet(data.setKind, data.setId, { ...data.details, name: data.setName }, data.ownedSetId);
    noteIfImported(org, data.details);
  },
  sentence: (data: Created): string =>
    `Created ${setInWords(data)}${data.details.contentsUnknown ? ' (contents unknown)' : ''}`,
  revert(reversal: Reversal, data: Created): void {
    const set = reversal.livingSet(data);
    const { id, grants } = set;
    reversal.expectNone(set.assignments);
    reversal.expectNone(set.memberships);
    const [granted] = grants.at(Infinity);
    if (granted) throw new RevertConflict(grants.lastSwitch(granted, Infinity) ?? grants.changedAt);
    for (const { value } of set.settings.values()) reversal.expect(value, (text) => text, null);
    for (const { status } of assigneesOf(set)) reversal.expect(status, (now) => now?.profile === set, false);
    const deletions: Record<typeof set.kind, Command> = {
      set: { type: 'DeletePermissionSet', permissionSet: id },
      group: { type: 'DeletePermissionSetGroup', group: id },
      profile: { type: 'DeleteProfile', profile: id },
      muting: { type: 'DeleteMutingPermissionSet', mutingSet: id },
    };
    reversal.run(deletions[set.kind]);
  },
} as const;

const update: EventSpec<typeof updated> = {
  data: updated,
  personal: [],
  about: ['setId'],
  apply(org, data): void {
    const set = setOf(org, data);
    org.reviseSet(set, withChanges(set, data.changes));
    noteIfImported(org, data.changes);
  },
  sentence: (data) => changesInWords(setInWords(data), data.changes),
  // No command takes all the details that an import can record, so they are recorded as they were.
  revert(reversal, data, position): void {
    const { draft } = reversal;
    requireRight(draft, 'ManageProfilesPermissionsets');
    const registry = draft.state.sets[data.setKind];
    const earlier = reversal.earlierDetails(registry, data.setId, data.changes, position);
    const set = reversal.livingSet(data);
    if (earlier.name !== undefined && registry.find(earlier.name) !== set)
      reversal.expectNameFree(registry, earlier.name);
    recordSetChanges(draft, set, withLivingLicense(reversal, earlier));
  },
};

export const PermissionSetCreated = defineEvent('PermissionSetCreated', { data: created, ...creation });
export const ProfileCreated = defineEvent('ProfileCreated', { data: ownerCreated, ...creation });
export const GroupCreated = defineEvent('GroupCreated', { data: ownerCreated, ...creation });
export const MutingSetCreated = defineEvent('MutingSetCreated', { data: created, ...creation });
const CREATED = { set: PermissionSetCreated, profile: ProfileCreated, group: GroupCreated, muting: MutingSetCreated };

export const PermissionSetUpdated = defineEvent('PermissionSetUpdated', update);
export const ProfileUpdated = defineEvent('ProfileUpdated', update);
export const GroupUpdated = defineEvent('GroupUpdated', update);
export const MutingSetUpdated = defineEvent('MutingSetUpdated', update);
const UPDATED = { set: PermissionSetUpdated, profile: ProfileUpdated, group: GroupUpdated, muting: MutingSetUpdated };

/** `ids` are the record's ids in Salesforce, where an import knows them. */
export function recordSet(
  draft: Recording,
  kind: SetKind,
  name: string,
  details: Changes<SetDetails> = {},
  ids: { id?: string | undefined; ownedSetId?: string | undefined } = {},
): PermissionSet {
  const { state } = draft;
  const data = {
    setId: ids.id ?? draft.newId(KEY_PREFIX[kind]),
    setName: name,
    setKind: kind,
    details: presentDetails(details),
  };
  if (kind === 'set' || kind === 'muting') draft.record(CREATED[kind], data);
  else draft.record(CREATED[kind], { ...data, ownedSetId: ids.ownedSetId ?? draft.newId(KEY_PREFIX.set) });
  return setOf(state, data);
}

export function recordSetChanges(
  draft: Recording,
  set: PermissionSet,
  wanted: Changes<SetDetails> & { name?: string },
): void {
  const changes = effectiveChanges(set.details.current, wanted);
  if (changes) draft.record(UPDATED[set.kind], { ...referToSet(set), changes });
}

/** For a revert: the licence may have been deleted and brought back under a new id. */
export function withLivingLicense<Details extends { licenseId?: string | null | undefined }>(
  reversal: Reversal,
  details: Details,
): Details {
  const { state } = reversal.draft;
  const license = licenseById(state, details.licenseId ?? undefined);
  return license ? { ...details, licenseId: reversal.living(state.licenses[license.kind], license.id).id } : details;
}
