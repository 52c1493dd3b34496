import type { Field, SObject } from '../schema/declare.ts';

export function heldAtPosition(alias: string): string {
  return `${alias}._from <= @position AND ${alias}._to > @position`;
}

/** An assignment is judged against the instant that is asked about, so no row waits for a timer. */
export function inForce(alias: string): string {
  return `(coalesce(${alias}.StartDate <= @instant, 1) AND coalesce(${alias}.ExpirationDate > @expiredBy, 1))`;
}

function usedLicenses(object: SObject, alias: string): string {
  if (object.name === 'UserLicense') {
    return `(SELECT count(*) FROM Profile p JOIN User u ON u.ProfileId = p.Id
      WHERE p.UserLicenseId = ${alias}.Id AND u.IsActive = 1 AND ${heldAtPosition('p')} AND ${heldAtPosition('u')})`;
  }
  return `(SELECT count(*) FROM PermissionSetLicenseAssign a
    WHERE a.PermissionSetLicenseId = ${alias}.Id AND ${heldAtPosition('a')})`;
}

const DERIVED = new Map<string, (object: SObject, alias: string) => string>([
  ['IsDeleted', () => '0'],
  ['IsActive', (_, alias) => inForce(alias)],
  ['UsedLicenses', usedLicenses],
]);

/** Null through a missing parent, like a stored field. */
export function derivedSql(object: SObject, field: Field, alias: string): string {
  const sql = DERIVED.get(field.name)?.(object, alias);
  if (sql === undefined) throw new Error(`Nothing derives ${object.name}.${field.name}`);
  return `iif(${alias}.Id IS NULL, NULL, ${sql})`;
}
