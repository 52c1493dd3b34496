import { existsSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '@permledger/domain';
import { expect, it } from 'vitest';
import { newLedger, temporaryFolder } from '../support/index.ts';

const SET = 'Sales.permissionset-meta.xml';
const CSV = 'User.csv';
const COMMANDS = 'commands.json';

const xml = (inner) => `<PermissionSet xmlns="http://soap.sforce.com/2006/04/metadata">${inner}</PermissionSet>`;
const users = (rows) => `Username,IsActive\n${rows}`;
const entities = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');

/** A number is the size of a file of zeros, which takes no room on the disk. */
const FILES: [what: string, file: string, content: () => string | number, says: string | number][] = [
  ['an XML file past its size', SET, () => LIMITS.xmlBytes + 1, LIMITS.xmlBytes],
  ['XML nested a million deep', SET, () => xml('<a>'.repeat(1e6)), `${LIMITS.xmlDepth} deep`],
  ['an XML entry of a million elements', SET, () => xml(`<a>${'<b/>'.repeat(1e6)}</a>`), LIMITS.xmlEntryElements],
  ['a setting past its length', SET, () => xml(`<a>${'x'.repeat(LIMITS.settingLength + 1)}</a>`), LIMITS.settingLength],
  [
    'entities that would expand to gigabytes',
    SET,
    () => `<!DOCTYPE a [<!ENTITY e0 "ha">${entities}]>${xml('<label>&e9;</label>')}`,
    'DOCTYPE',
  ],
  ['a CSV file past its size', CSV, () => LIMITS.csvBytes + 1, LIMITS.csvBytes],
  ['a CSV row of millions of cells', CSV, () => users(`a@b.c${','.repeat(1e7)}\n`), LIMITS.csvRowBytes],
  ['a CSV quotation left open', CSV, () => users(`"${'a@b.c,true\n'.repeat(1e5)}`), LIMITS.csvRowBytes],
  ['a CSV file past its rows', CSV, () => users('a@b.c,1\n'.repeat(LIMITS.importRows + 1)), LIMITS.importRows],
  ['a file of commands past its size', COMMANDS, () => LIMITS.commandFileBytes + 1, LIMITS.commandFileBytes],
  ['JSON nested a million deep', COMMANDS, () => '['.repeat(1e6), `${LIMITS.jsonDepth} deep`],
  ['a list of five million commands', COMMANDS, () => `[${'{},'.repeat(5e6)}{}]`, 'at most'],
  [
    'a command with 300,000 faults',
    COMMANDS,
    () => `{"type":"GrantPermissions","permissionSet":"S","permissions":[${'0,'.repeat(3e5)}0]}`,
    LIMITS.permissionsPerCommand,
  ],
  ['five million lines of commands', COMMANDS, () => '{}\n'.repeat(5e6), 'at most'],
];

it.each(FILES)(
  'the CLI with a 256 MB heap refuses %s, and names the file and the limit',
  async (_, name, content, says) => {
    const file = join(temporaryFolder(), name);
    const given = content();
    writeFileSync(file, typeof given === 'string' ? given : '');
    if (typeof given === 'number') truncateSync(file, given);

    const ledger = newLedger({ nodeFlags: ['--max-old-space-size=256'] });
    const { code, stderr } = await ledger.run(name === COMMANDS ? 'apply' : 'import', file);
    expect(code, stderr.slice(0, 1000)).toBe(2);
    expect(stderr).toContain(name);
    expect(stderr).toContain(String(says));
    expect(existsSync(ledger.data)).toBe(false);
  },
);
