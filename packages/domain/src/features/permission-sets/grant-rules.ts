import { implierOf, withLeaders } from '../../access/leaders.ts';
import type { Draft } from '../../commands/draft.ts';
import { named } from '../../commands/guards.ts';
import type { Effect } from '../../commands/rule.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import type { PermissionSet } from '../../org/records.ts';
import type { Permission } from '../../permissions/catalogue.ts';
import { whyNotPermissionable } from '../../permissions/permissionable.ts';
import { Consequences, dependantsOf, needsOf, permissionsNamed } from './dependencies.ts';
import { recordPermissions } from './grant-events.ts';

export function requirePermissionable(permission: Permission): void {
  const cause = whyNotPermissionable(permission);
  if (cause)
    throw new LedgerError('NOT_PERMISSIONABLE', `${permission.text}: ${cause}.`, { permission: permission.text });
}

export function grant(
  draft: Draft,
  set: PermissionSet,
  { permissions, withPrerequisites }: { permissions: readonly string[]; withPrerequisites?: boolean },
): Effect {
  const { state } = draft;
  const { modifyAllData } = state.permissions;
  const isStored = (permission: Permission): boolean => set.grants.has(permission, Infinity);
  const granting = permissionsNamed(state, permissions);
  for (const permission of granting) if (!isStored(permission)) requirePermissionable(permission);

  // Modify All Data stores no object rows, so it stands in for those that other user permissions need.
  const hasAllData = isStored(modifyAllData) || granting.has(modifyAllData);
  const missing = new Consequences(granting, (permission) => {
    // What an import left incomplete is not this command's doing.
    if (isStored(permission) && !withPrerequisites) return [];
    const needsNoRows = hasAllData && permission.kind === 'system';
    return needsOf(state, permission).filter((need) => !isStored(need) && !(needsNoRows && need.kind === 'object'));
  });
  if (!withPrerequisites && missing.texts.length > 0) {
    const detail = `In ${named(set)}, ${missing.describe('needs')}.`;
    throw new LedgerError('MISSING_PREREQUISITE', detail, { permissions: missing.causes, missing: missing.texts });
  }
  return { id: set.id, permissions: recordPermissions(draft, set, granting.texts, true) };
}

export function revoke(
  draft: Draft,
  set: PermissionSet,
  { permissions, withDependants }: { permissions: readonly string[]; withDependants?: boolean },
): Effect {
  const { state } = draft;
  const { modifyAllData } = state.permissions;
  const isStored = (permission: Permission): boolean => set.grants.has(permission, Infinity);
  const revoking = permissionsNamed(state, permissions);
  const stays = (permission: Permission): boolean => isStored(permission) && !revoking.has(permission);

  const dependants = new Consequences(revoking, (permission) => {
    if (!isStored(permission) && permission.kind !== 'tab') return [];
    const needsNoRows = permission.kind === 'object' && stays(modifyAllData);
    return dependantsOf(state, permission).filter(
      (other) => isStored(other) && !(needsNoRows && other.kind === 'system'),
    );
  });
  if (!withDependants && dependants.texts.length > 0) {
    const detail = `In ${named(set)}, ${dependants.describe('is needed by')}.`;
    throw new LedgerError('HAS_DEPENDANTS', detail, { permissions: dependants.causes, dependants: dependants.texts });
  }

  // Accepting this would tell the caller that access is gone while it is not.
  for (const permission of revoking) {
    if (isStored(permission)) continue;
    const { text } = permission;
    const givers = withLeaders(state, permission, Infinity).flatMap((each) => [each, implierOf(state, each, Infinity)]);
    const impliedBy = givers.find((giver) => giver && stays(giver));
    if (!impliedBy) continue;
    const detail = `${named(set)} does not store ${text}: it follows from ${impliedBy.text}.`;
    throw new LedgerError('IMPLIED_PERMISSION', detail, { permission: text, impliedBy: impliedBy.text });
  }
  return { id: set.id, permissions: recordPermissions(draft, set, revoking.texts, false) };
}
