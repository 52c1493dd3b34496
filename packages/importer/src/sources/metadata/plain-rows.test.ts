import { messageOf } from '@permledger/domain';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Warnings } from '../../batch/warnings.ts';
import { setXml, system } from '../../testing/files.ts';
import { readSetFile } from './set-file.ts';

const row = (name, readable, editable) =>
  `  <fieldPermissions>\n\t<editable>${editable}</editable>\n<field>${name}</field>\n<readable>${readable}</readable>\n  </fieldPermissions>`;

function read(text: string) {
  const warnings = new Warnings();
  try {
    return [readSetFile('f', text, 'set', warnings).toImportedSet('set', 'S', true), warnings.list()];
  } catch (error) {
    return messageOf(error);
  }
}

it("reads rows in Salesforce's layout exactly as the parser does, wherever they stand", () => {
  const rows = fc.tuple(fc.constantFrom('A.B', 'a.b', 'A.C', 'B.D', 'NoDot'), fc.boolean(), fc.boolean());
  const plain = fc.array(rows, { maxLength: 3 }).map((list) => list.map((each) => row(...each)).join('\n'));
  const wrapped = fc
    .tuple(
      plain,
      fc.constantFrom(['<!-- <a/>', '-->'], ['<x><![CDATA[<a/>', ']]></x>'], ['<x>', '</x>'], ['<?x <a/>', '?>']),
    )
    .map(([inner, [open, close]]) => `${open}\n${inner}\n${close}`);
  const entry = fc.oneof(plain, plain, wrapped, fc.constantFrom(system('A'), '<label>😀</label>', '<b/>', '</c>'));
  const file = fc.tuple(fc.array(entry, { maxLength: 5 }), fc.constantFrom('\n', '\r\n'));
  fc.assert(
    fc.property(file, ([entries, lineEnd]) => {
      const text = setXml(...entries).replaceAll('\n', lineEnd);
      // A space in the tag means the same, and leaves every row to the parser.
      const slow = JSON.stringify(read(text.replaceAll('<fieldPermissions>', '<fieldPermissions >')));
      expect(JSON.stringify(read(text))).toBe(slow.replaceAll('<fieldPermissions >', '<fieldPermissions>'));
    }),
    { seed: 7, numRuns: 500 },
  );
});
