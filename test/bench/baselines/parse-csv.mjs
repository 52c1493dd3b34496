// Parses every CSV file under a folder into records, with the parser that the importer uses, and prints their number.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const { parse } = createRequire(new URL('../../../packages/importer/', import.meta.url))('csv-parse/sync');
const folder = process.argv[2];
let records = 0;
for (const name of readdirSync(folder, { recursive: true })) {
  if (name.endsWith('.csv')) records += parse(readFileSync(join(folder, name)), { columns: true }).length;
}
console.log(records);
