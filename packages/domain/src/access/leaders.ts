import { isInapplicable, schemaOf } from '../features/schema/state.ts';
import type { OrgReader } from '../org/reader.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { objectPermissionFor, standardLeaderOf } from '../permissions/standard-fields.ts';
import { ALL_POSITIONS, type Position } from '../time/moment.ts';

// A field with no security of its own follows a leader: its object, or the compound field that it is a part of.

function leaderIf(state: OrgReader, permission: Permission, isRecorded: boolean): Permission | undefined {
  if (!permission.isIrregular || permission.kind !== 'field') return undefined;
  const text = standardLeaderOf(permission) ?? (isRecorded ? objectPermissionFor(permission) : undefined);
  return text === undefined ? undefined : state.permissions.resolve(text);
}

export function leaderOf(state: OrgReader, permission: Permission, position: Position): Permission | undefined {
  return leaderIf(state, permission, isInapplicable(state, permission, position));
}

/** The permission, its leader, that one's leader and so on: at a position, or without one at any. */
export function withLeaders(state: OrgReader, permission: Permission, position?: Position): Permission[] {
  const leader =
    position === undefined
      ? leaderIf(state, permission, schemaOf(state).inapplicable.has(permission.text))
      : leaderOf(state, permission, position);
  return leader ? [permission, ...withLeaders(state, leader, position)] : [permission];
}

/** The permission that sets grant in order to give this one. For most, that is itself. */
export function finalLeaderOf(state: OrgReader, permission: Permission, position: Position): Permission {
  return withLeaders(state, permission, position).at(-1) ?? permission;
}

/** What implies a permission. Modify All Data gives no action that an object lacks. */
export function implierOf(state: OrgReader, permission: Permission, position: Position): Permission | undefined {
  return permission.kind === 'object' && isInapplicable(state, permission, position) ? undefined : permission.impliedBy;
}

/** The positions at which the org's files changed what a permission follows, or what implies it. Ascending. */
export function schemaChangesFor(state: OrgReader, permission: Permission): Position[] {
  if (!permission.isIrregular) return [];
  return withLeaders(state, permission)
    .flatMap(({ text }) => schemaOf(state).inapplicable.get(text)?.changesIn(ALL_POSITIONS) ?? [])
    .sort((a, b) => a - b);
}
