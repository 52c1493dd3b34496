import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../support/program.ts';
import type { Size } from './plan.ts';

const ROWS_PER_FILE = 2000;

/** A folder of permission sets with 20 field rows for each permission of the reference org: 200,000 at full size. */
export function writeProject(size: Size): { folder: string; rows: number } {
  const folder = join(temporaryFolder(), 'permissionsets');
  mkdirSync(folder);
  const rows = size.permissions * 20;
  const fields = Math.max(size.permissions, ROWS_PER_FILE);
  for (let file = 0; file < rows / ROWS_PER_FILE; file++) {
    const entries = Array.from({ length: ROWS_PER_FILE }, (_, row) => {
      const n = (file * 1300 + row) % fields;
      return `    <fieldPermissions>
        <editable>${(row + file) % 2 === 0}</editable>
        <field>Imported${Math.floor(n / 100)}__c.Field${n}__c</field>
        <readable>true</readable>
    </fieldPermissions>`;
    });
    const xml = `<?xml version="1.0" encoding="UTF-8"?>
<PermissionSet xmlns="http://soap.sforce.com/2006/04/metadata">
${entries.join('\n')}
    <label>Imported ${file}</label>
</PermissionSet>
`;
    writeFileSync(join(folder, `Imported_${file}.permissionset-meta.xml`), xml);
  }
  return { folder, rows };
}
