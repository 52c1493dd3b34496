import { foldName, type SetDetails, type SetKind, withNamespace } from '@permledger/domain';
import {
  type Changes,
  recordCustomPermission,
  recordCustomPermissionDeletion,
  recordSet,
  recordSetDeletion,
} from '@permledger/domain/commits';
import { type CustomPermission, membershipsOf, nameAt, type PermissionSet, SET_NOUN } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { ImportedCustomPermission, ImportedMetadata, ImportedSet } from '../batch/batch.ts';
import type { Importing } from './importing.ts';
import { licenseFor } from './licenses.ts';
import { holdsNothing, isInUse } from './mirror.ts';
import { findByPrefixedName } from './namespaced-sets.ts';

/** What the metadata defines, whether it was sent or is unchanged. */
export type Defined = Set<PermissionSet | CustomPermission>;

type SetName = Pick<ImportedSet, 'kind' | 'name' | 'namespace'>;

/**
 * A namespaced project's set goes by its file's name until an export gives it the prefix, or unless another project's
 * set has that name already.
 */
function ledgerNameOf({ state, ownership }: Importing, { kind, name, namespace }: SetName): string {
  const prefixed = withNamespace(name, namespace);
  if (namespace === undefined || prefixed === name) return ownership.nameFor(kind, name);
  const owner = state.sets[kind].find(name)?.details.current?.namespace ?? namespace;
  return state.sets[kind].find(prefixed) || foldName(owner) !== foldName(namespace)
    ? prefixed
    : ownership.nameFor(kind, name);
}

function findSetOf(importing: Importing, named: SetName): PermissionSet | undefined {
  return importing.state.sets[named.kind].find(ledgerNameOf(importing, named));
}

function importCustomPermission({ draft }: Importing, imported: ImportedCustomPermission): CustomPermission {
  const { name, label = null, description = null, licensed = null, requires, settings } = imported;
  return recordCustomPermission(draft, name, { label, description, licensed, requires, settings, imported: true });
}

function detailsOf(importing: Importing, imported: ImportedSet, whole: boolean): Changes<SetDetails> {
  const { kind, label, description, activationRequired, custom, license, namespace, dropped } = imported;
  const omitted = (detail: NonNullable<typeof dropped>['details'][number]): null | undefined =>
    whole || dropped?.details.includes(detail) ? null : undefined;
  // A profile's file has no label, and only a profile's says whether it is custom.
  return {
    label: label ?? (kind === 'profile' ? undefined : omitted('label')),
    description: description ?? omitted('description'),
    activationRequired: activationRequired ?? omitted('activationRequired'),
    licenseId: license === undefined ? omitted('license') : licenseFor(importing, { name: license }, kind).id,
    custom: custom ?? (kind === 'profile' ? omitted('custom') : undefined),
    namespace,
    imported: true,
    // The changed lines of a file do not tell what else the set holds.
    contentsUnknown: imported.file === undefined ? null : undefined,
  };
}

function planSet(importing: Importing, imported: ImportedSet): PermissionSet | undefined {
  const known = findSetOf(importing, imported);
  if (importing.skips(known)) return undefined;
  const whole = !imported.overlay || importing.mirror;
  const details = detailsOf(importing, imported, whole);
  if (imported.file === undefined && (!known || known.details.current?.contentsUnknown)) details.fromFile = true;
  const name = ledgerNameOf(importing, imported);
  const set =
    known ??
    (imported.file
      ? createUnknownSet(importing, imported.kind, name)
      : recordSet(importing.draft, imported.kind, name, details));

  importing.filed.add(set);
  const plan = importing.planOf(set);
  Object.assign(plan.details, details);
  plan.whole = whole;
  plan.enabled = imported.enabled;
  plan.disabled = imported.disabled;
  plan.settings = imported.settings;
  plan.droppedSettings = imported.dropped?.settings ?? [];
  return set;
}

/** Stands in for a set that is named and has no file, so that answers which pass through it can say so. */
export function createUnknownSet(importing: Importing, kind: SetKind, name: string, id?: string): PermissionSet {
  const set = recordSet(importing.draft, kind, name, { imported: true, contentsUnknown: true }, { id });
  importing.warnings.add('contentsUnknown', `${SET_NOUN[kind]} ${name}`);
  return set;
}

function planMembers(importing: Importing, group: PermissionSet, { members, dropped, namespace }: ImportedSet): void {
  const find = (member: SetName): PermissionSet | undefined =>
    findSetOf(importing, { ...member, namespace }) ?? findByPrefixedName(importing.state, member.kind, member.name);
  const planned = new Set(dropped ? membershipsOf(group).map(({ member }) => member) : []);
  for (const member of dropped?.members.flatMap((each) => find(each) ?? []) ?? []) planned.delete(member);
  for (const each of members) {
    const member =
      find(each) ?? createUnknownSet(importing, each.kind, importing.ownership.nameFor(each.kind, each.name));
    if (!importing.skips(member)) planned.add(member);
  }
  importing.planOf(group).members = planned;
  for (const member of planned) importing.named.add(member);
}

/** A set whose file was deleted goes too. One that is still in use only loses what the file gave it. */
function planDeletion(importing: Importing, imported: ImportedSet): void {
  const set = findSetOf(importing, imported);
  if (!set || importing.skips(set)) return;
  if (!isInUse(importing, set)) return recordSetDeletion(importing.draft, set);
  if (!holdsNothing(set)) importing.warnings.add('emptied', `${SET_NOUN[set.kind]} ${nameAt(set)}`);
  // Its details stay: without its need for activation, what is left in it would count in every session.
  planSet(importing, { ...imported, dropped: imported.dropped && { ...imported.dropped, details: [] } });
  if (set.kind === 'group') planMembers(importing, set, imported);
  // One that a group still names is now just like a member that never had a file.
  else if (membershipsOf(set).length > 0) importing.planOf(set).details.contentsUnknown = true;
}

export function* planMetadata(importing: Importing, metadata: ImportedMetadata): Steps<Defined> {
  const { state, draft } = importing;
  const defined: Defined = new Set();
  for (const imported of metadata.customPermissions) {
    defined.add(importCustomPermission(importing, imported));
    yield;
  }
  const groups = new Map<PermissionSet, ImportedSet>();
  for (const imported of metadata.sets.filter(({ file }) => file !== 'deleted')) {
    const set = planSet(importing, imported);
    if (set) defined.add(set);
    if (set?.kind === 'group') groups.set(set, imported);
    yield;
  }
  for (const [group, imported] of groups) {
    planMembers(importing, group, imported);
    yield;
  }
  // Groups go first, since that frees their members.
  const deleted = metadata.sets.filter(({ file }) => file === 'deleted');
  for (const imported of deleted.sort((a, b) => Number(b.kind === 'group') - Number(a.kind === 'group'))) {
    planDeletion(importing, imported);
    yield;
  }
  for (const name of metadata.deletedCustomPermissions ?? []) {
    const definition = state.customPermissions.find(name);
    if (definition) recordCustomPermissionDeletion(draft, definition);
  }
  for (const { kind, name } of metadata.unchanged ?? []) {
    const record =
      kind === 'customPermission' ? state.customPermissions.find(name) : findSetOf(importing, { kind, name });
    if (record) defined.add(record);
    const group = kind === 'group' ? findSetOf(importing, { kind, name }) : undefined;
    for (const { member } of group ? membershipsOf(group) : []) importing.named.add(member);
  }
  return defined;
}
