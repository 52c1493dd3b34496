import { KEY_PREFIX, quoted } from '@permledger/domain';
import type { LICENSE_OBJECTS, LicenseAssignmentRow, LicenseRow } from '../../../batch/tables.ts';
import { BadCell } from '../bad-cell.ts';
import type { Cells } from '../cells.ts';
import { reference, USER_NAMES } from '../references.ts';
import { listReader, type ObjectDefinition } from './definition.ts';

/** Salesforce writes -1 for a licence without a limit. */
function seatsOf(cells: Cells): number | null | undefined {
  const text = cells.name('totallicenses');
  if (!text) return undefined;
  if (/^\d(\.\d+)?e\+?\d{1,2}$/i.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  const count = /^(-?\d{1,3}(?:[,. ]\d{3})+|-?\d{1,9})(?:[.,]0{1,2})?$/.exec(text)?.[1];
  if (count === undefined) throw new BadCell(`TotalLicenses must be a whole number, not ${quoted(text)}`);
  const seats = Number(count.replace(/[,. ]/g, ''));
  return seats < 0 ? null : seats;
}

function licenseObject(object: (typeof LICENSE_OBJECTS)[number], prefix: string): ObjectDefinition {
  function licenseRow(cells: Cells, line: number): LicenseRow {
    const license = reference(cells, 'id', [prefix], 'developername', 'name');
    if (!license) throw new BadCell('it names no licence');
    return { line, license, details: { label: cells.name('masterlabel'), seats: seatsOf(cells) } };
  }
  return {
    object,
    columns: ['id', 'name', 'developername', 'masterlabel', 'totallicenses'],
    open: () => listReader(licenseRow, (rows) => ({ object, rows })),
  };
}

export const UserLicense: ObjectDefinition = licenseObject('UserLicense', KEY_PREFIX.userLicense);
export const PermissionSetLicense: ObjectDefinition = licenseObject(
  'PermissionSetLicense',
  KEY_PREFIX.permissionSetLicense,
);

export const LICENSE_NAMES = ['permissionsetlicensedevelopername', 'permissionsetlicensename', 'permissionsetlicense'];

function licenseAssignmentRow(cells: Cells, line: number): LicenseAssignmentRow {
  const user = reference(cells, 'assigneeid', [KEY_PREFIX.user], ...USER_NAMES);
  if (!user) throw new BadCell('it names no user');
  const license = reference(cells, 'permissionsetlicenseid', [KEY_PREFIX.permissionSetLicense], ...LICENSE_NAMES);
  if (!license) throw new BadCell('it names no licence');
  return { line, user, license };
}

export const PermissionSetLicenseAssign: ObjectDefinition = {
  object: 'PermissionSetLicenseAssign',
  columns: ['id', 'assigneeid', 'permissionsetlicenseid', ...USER_NAMES, ...LICENSE_NAMES],
  open: () => listReader(licenseAssignmentRow, (rows) => ({ object: 'PermissionSetLicenseAssign', rows })),
};
