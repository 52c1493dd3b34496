// Parses a folder of permission sets into rows, with the parser that the importer uses.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';

const rows = [];
for (const name of readdirSync(process.argv[2])) {
  const parser = new SaxesParser();
  let row = {};
  let text = '';
  parser.on('text', (value) => (text = value));
  parser.on('closetag', (tag) => {
    if (tag.name !== 'fieldPermissions') row[tag.name] = text;
    else [rows[rows.length], row] = [row, {}];
  });
  parser.write(readFileSync(join(process.argv[2], name), 'utf8')).close();
}
console.log(rows.length);
