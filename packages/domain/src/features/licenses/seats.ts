import type { OrgReader } from '../../org/reader.ts';
import type { License, PermissionSet } from '../../org/records.ts';
import { defineSlice } from '../../org/slice.ts';
import type { OrgWriter } from '../../org/writer.ts';

/** By id: how many active users each profile has now, and how many holders each permission set licence. */
const HOLDER_COUNTS = defineSlice<ReadonlyMap<string, number>>('holderCounts', (make) => make.newMap());

export function countHolder(org: OrgWriter, held: PermissionSet | License | undefined, change: 1 | -1): void {
  const counts = org.slice(HOLDER_COUNTS);
  if (held) org.put(counts, held.id, (counts.get(held.id) ?? 0) + change);
}

/** A user licence counts active users; a permission set licence counts everyone it is assigned to. */
export function seatsUsed(state: OrgReader, license: License): number {
  const counts = state.slice(HOLDER_COUNTS);
  if (license.kind === 'permissionSet') return counts.get(license.id) ?? 0;
  return state.sets.profile.all
    .filter((profile) => profile.details.current?.licenseId === license.id)
    .reduce((sum, profile) => sum + (counts.get(profile.id) ?? 0), 0);
}
