import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toBase62, withSuffix } from '@permledger/domain';
import { temporaryFolder } from '../../support/program.ts';

export interface ExportSize {
  readonly users: number;
  readonly assignments: number;
  readonly fieldRows: number;
}

const SETS = 500;

function id(prefix: string, serial: number): string {
  return withSuffix(`${prefix}5g${toBase62(serial, 10)}`);
}

/** A folder with the CSV exports of an org of this size. */
export function writeExports({ users, assignments, fieldRows }: ExportSize): string {
  const folder = temporaryFolder();
  function write(
    object: string,
    header: string,
    count: number,
    row: (n: number) => (string | number | boolean)[],
  ): void {
    const rows = Array.from({ length: count }, (_, n) => row(n).join(','));
    if (count > 0) writeFileSync(join(folder, `${object}.csv`), `${header}\n${rows.join('\n')}\n`);
  }
  write('PermissionSet', 'Id,Name,Label,Type,PermissionsApiEnabled', SETS, (n) => [
    id('0PS', n),
    `Set_${n}`,
    `Set ${n}`,
    'Regular',
    n % 2 === 0,
  ]);
  write('User', 'Id,Username,Name,IsActive,ProfileId,Profile.Name,UserType', users, (n) => [
    id('005', n),
    `user${n}@example.com`,
    `User ${n}`,
    n % 10 > 0,
    id('00e', n % 20),
    `Profile ${n % 20}`,
    'Standard',
  ]);
  write(
    'PermissionSetAssignment',
    'Id,AssigneeId,PermissionSetId,PermissionSetGroupId,ExpirationDate',
    assignments,
    (n) => {
      const user = n % users;
      return [id('0Pa', n), id('005', user), id('0PS', (user * 7 + Math.floor(n / users)) % SETS), '', ''];
    },
  );
  write(
    'FieldPermissions',
    'Id,ParentId,Parent.Name,SobjectType,Field,PermissionsRead,PermissionsEdit',
    fieldRows,
    (n) => {
      const set = n % SETS;
      const field = (Math.floor(n / SETS) + set * 13) % 10_000;
      const object = `Object${Math.floor(field / 100)}__c`;
      return [id('01k', n), id('0PS', set), `Set_${set}`, object, `${object}.Field${field}__c`, true, n % 3 === 0];
    },
  );
  return folder;
}
