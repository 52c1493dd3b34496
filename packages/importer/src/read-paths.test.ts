import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readPaths } from './read-paths.ts';
import { csv, element, folderWith, id, setXml, system, xml } from './testing/files.ts';

const read = (files, options = {}) => readPaths([folderWith(files)], options);
const users = csv('Username,LastName', 'ada@example.com,Zoë');

describe('the files of a folder', () => {
  it("include Excel's Unicode Text, and no other text", () => {
    const folder = folderWith({
      'users.txt': iconv.encode(users.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
      'notes.txt': 'Username\nis the column to export\n',
    });
    symlinkSync('missing', join(folder, 'LICENSE.txt'));
    const { batch, warnings } = readPaths([folder]);
    expect(batch.tables).toMatchObject([{ object: 'User', rows: [{ details: { lastName: 'Zoë' } }] }]);
    expect(warnings).toEqual([]);
  });

  it('stay UTF-8 when --encoding is given for others', () => {
    const { batch } = read({ 'a.csv': users, 'b.csv': iconv.encode(users, 'cp1252') }, { encoding: 'windows-1252' });
    expect(batch.tables.map(({ rows }) => rows[0].details.lastName)).toEqual(['Zoë', 'Zoë']);
  });

  it('are recognised by their ids below empty rows', () => {
    const { batch } = read({ 'extract.csv': csv('Id,Name', '', ',', `${id('0PS', 1)},Sales`) });
    expect(batch.tables).toMatchObject([{ object: 'PermissionSet', rows: [{ line: 4 }] }]);
  });

  it('are never skipped in silence if they may hold grants', () => {
    const { warnings } = read({
      'users.csv': users,
      'assignments.xlsx': 'PK',
      '~$assignments.xlsx': '',
      'Sales.userPermission-meta.xml': setXml(system('Sell')),
    });
    expect(warnings.flatMap(({ examples }) => examples)).toEqual([
      expect.stringContaining("Sales.userPermission-meta.xml (in no decomposed set's folder)"),
      expect.stringContaining('assignments.xlsx (a workbook'),
    ]);
  });

  it("are refused if a fragment's grant would be read as a definition", () => {
    const fragment = xml('CustomPermission', element('enabled', true), element('name', 'C'));
    expect(() => read({ 'permissionsets/S/customPermissions/C.customPermission-meta.xml': fragment })).toThrow(
      ':3: this is a fragment of a decomposed set',
    );
  });
});
