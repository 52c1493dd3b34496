import { type Command, LedgerError, parsePermission } from '@permledger/domain';
import type { Draft } from '@permledger/domain/commits';
import type { PermissionSet } from '@permledger/domain/org';
import { SalesforceError } from '../errors.ts';
import { run } from './writer.ts';

function commandFor({ kind, id }: PermissionSet, on: boolean, permissions: string[]): Command {
  if (kind === 'muting') return { type: on ? 'MutePermissions' : 'UnmutePermissions', group: id, permissions };
  if (kind === 'profile')
    return { type: on ? 'GrantProfilePermissions' : 'RevokeProfilePermissions', profile: id, permissions };
  return { type: on ? 'GrantPermissions' : 'RevokePermissions', permissionSet: id, permissions };
}

/** `Create Account` for `object:Account:create`. */
function inWords(permissions: unknown): string {
  return (permissions as string[])
    .map(parsePermission)
    .map(({ name, action }) => (action ? `${action.charAt(0).toUpperCase()}${action.slice(1)} ${name}` : name))
    .join(', ');
}

/** Scripts match on Salesforce's wording of this refusal. */
function asDependencyError(error: unknown): unknown {
  if (!(error instanceof LedgerError)) return error;
  const { permissions, missing, dependants } = error.fields;
  if (!missing && !dependants) return error;
  const [needing, needed] = missing ? [permissions, missing] : [dependants, permissions];
  const message = `Permission ${inWords(needing)} depends on permission(s): ${inWords(needed)}`;
  return new SalesforceError('FIELD_INTEGRITY_EXCEPTION', message);
}

/**
 * Makes a set, profile or muting set store the permissions that are true and not those that are false. Granting comes
 * first, so that a row which changes is never empty on the way and keeps its id.
 */
export function switchPermissions(draft: Draft, set: PermissionSet, wanted: ReadonlyMap<string, boolean>): void {
  const changes = [...wanted].filter(
    ([text, on]) => set.grants.has(draft.state.permissions.resolve(text), Infinity) !== on,
  );
  try {
    for (const on of [true, false]) {
      const permissions = changes.filter((change) => change[1] === on).map(([text]) => text);
      if (permissions.length > 0) run(draft, commandFor(set, on, permissions));
    }
  } catch (error) {
    throw asDependencyError(error);
  }
}
