import type { Field, SObject } from '../schema/declare.ts';

// SQLite plans every query as if the org were a large one. Statistics that it gathered itself would be sampled, and a
// connection keeps those that it read on opening, so a thread that met the org while it was small would go on scanning.

/** How many versions each table holds in a large org. */
const VERSIONS = new Map([
  ['SetupAuditTrail', 1_000_000],
  ['PermissionSetAssignment', 400_000],
  ['FieldPermissions', 150_000],
  ['ObjectPermissions', 30_000],
  ['SetupEntityAccess', 30_000],
  ['PermissionSetTabSetting', 10_000],
  ['PermissionSetLicenseAssign', 10_000],
  ['SessionPermSetActivation', 10_000],
  ['User', 10_000],
  ['UserLogin', 10_000],
  ['PermissionSetGroup', 50],
  ['Profile', 50],
]);
const USUAL_VERSIONS = 500;

/** Fields that take far fewer values than their kind suggests. */
const DISTINCT_VALUES = new Map([
  ['SobjectType', 200],
  ['CreatedById', 20],
]);
const USUAL_DISTINCT_VALUES = 10_000;

function versionsOf(object: string): number {
  return VERSIONS.get(object) ?? USUAL_VERSIONS;
}

function distinctValues({ name, idLookup, relationship }: Field): number {
  if (idLookup) return Infinity;
  return DISTINCT_VALUES.get(name) ?? (relationship ? versionsOf(relationship.object) : USUAL_DISTINCT_VALUES);
}

/** What `sqlite_stat1` says of a field's index: the rows in it, then how many share a value. */
export function statisticsOf(object: SObject, field: Field): string {
  const versions = versionsOf(object.name);
  return `${versions} ${Math.max(1, Math.round(versions / distinctValues(field)))} noskipscan`;
}
