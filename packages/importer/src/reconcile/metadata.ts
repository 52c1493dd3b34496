import type { SetDetails, SetKind } from '@permledger/domain';
import { type Changes, recordCustomPermission, recordSet } from '@permledger/domain/commits';
import { type CustomPermission, membershipsOf, type PermissionSet, SET_NOUN } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { ImportedCustomPermission, ImportedMetadata, ImportedSet } from '../batch/batch.ts';
import type { Importing } from './importing.ts';
import { licenseFor } from './licenses.ts';

/** What the metadata defines, whether it was sent or is unchanged. */
export type Defined = Set<PermissionSet | CustomPermission>;

function importCustomPermission({ draft }: Importing, imported: ImportedCustomPermission): CustomPermission {
  const { name, label = null, description = null, licensed = null, requires, settings } = imported;
  return recordCustomPermission(draft, name, { label, description, licensed, requires, settings, imported: true });
}

function planSet(importing: Importing, imported: ImportedSet): PermissionSet | undefined {
  const { kind, name, label, description, activationRequired, custom, license, overlay } = imported;
  const known = importing.state.sets[kind].find(name);
  if (importing.skips(known)) return undefined;
  const licenseId = license === undefined ? undefined : licenseFor(importing, { name: license }, kind).id;
  const whole = !overlay || importing.mirror;
  const omitted = whole ? null : undefined;
  // A profile's file has no label, and only a profile's says whether it is custom.
  const details: Changes<SetDetails> = {
    label: label ?? (kind === 'profile' ? undefined : omitted),
    description: description ?? omitted,
    activationRequired: activationRequired ?? omitted,
    licenseId: licenseId ?? omitted,
    custom: custom ?? (kind === 'profile' ? omitted : undefined),
    imported: true,
    contentsUnknown: null,
  };
  const set = known ?? recordSet(importing.draft, kind, name, details);

  importing.filed.add(set);
  const plan = importing.planOf(set);
  Object.assign(plan.details, details);
  plan.whole = whole;
  plan.enabled = imported.enabled;
  plan.disabled = imported.disabled;
  plan.settings = imported.settings;
  return set;
}

/** Stands in for a set that is named and has no file, so that answers which pass through it can say so. */
export function createUnknownSet(importing: Importing, kind: SetKind, name: string, id?: string): PermissionSet {
  const set = recordSet(importing.draft, kind, name, { imported: true, contentsUnknown: true }, { id });
  importing.warnings.add('contentsUnknown', `${SET_NOUN[kind]} ${name}`);
  return set;
}

function planMembers(importing: Importing, group: PermissionSet, { members }: ImportedSet): void {
  const sets = members
    .map(({ kind, name }) => importing.state.sets[kind].find(name) ?? createUnknownSet(importing, kind, name))
    .filter((member) => !importing.skips(member));
  importing.planOf(group).members = new Set(sets);
  for (const member of sets) importing.named.add(member);
}

export function* planMetadata(importing: Importing, metadata: ImportedMetadata): Steps<Defined> {
  const { state } = importing;
  const defined: Defined = new Set();
  for (const imported of metadata.customPermissions) {
    defined.add(importCustomPermission(importing, imported));
    yield;
  }
  const groups = new Map<PermissionSet, ImportedSet>();
  for (const imported of metadata.sets) {
    const set = planSet(importing, imported);
    if (set) defined.add(set);
    if (set?.kind === 'group') groups.set(set, imported);
    yield;
  }
  for (const [group, imported] of groups) {
    planMembers(importing, group, imported);
    yield;
  }
  for (const { kind, name } of metadata.unchanged ?? []) {
    const record = kind === 'customPermission' ? state.customPermissions.find(name) : state.sets[kind].find(name);
    if (record) defined.add(record);
    const group = kind === 'group' ? state.sets.group.find(name) : undefined;
    for (const { member } of group ? membershipsOf(group) : []) importing.named.add(member);
  }
  return defined;
}
