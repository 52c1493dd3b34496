import type { Cell, SoqlColumn } from '@permledger/client';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { atOption } from '../frame/options.ts';
import { count } from '../frame/text.ts';

/** A record's values by dotted name. */
type Line = ReadonlyMap<string, Cell>;

function childrenIn(value: unknown): readonly object[] | undefined {
  const isChildList = typeof value === 'object' && value !== null && !('attributes' in value) && 'records' in value;
  return isChildList ? (value.records as object[]) : undefined;
}

/** One line for a record, or one for each of its children, on which the record's own values repeat. */
function linesOf(record: object, prefix = ''): Line[] {
  const own = new Map<string, Cell>();
  const children: Line[] = [];
  for (const [name, value] of Object.entries(record) as [string, Cell | object][]) {
    if (name === 'attributes') continue;
    const records = childrenIn(value);
    if (records) for (const child of records) children.push(...linesOf(child, `${prefix}${name}.`));
    else if (typeof value !== 'object' || value === null) own.set(prefix + name, value);
    else for (const entry of linesOf(value, `${prefix}${name}.`)[0] ?? []) own.set(...entry);
  }
  return children.length === 0 ? [own] : children.map((child) => new Map([...own, ...child]));
}

function headingsOf(columns: readonly SoqlColumn[]): string[] {
  return columns.flatMap(({ columnName, joinColumns }) =>
    joinColumns.length === 0 ? [columnName] : headingsOf(joinColumns).map((heading) => `${columnName}.${heading}`),
  );
}

export function addQuery(program: Parent, cli: Cli): void {
  program
    .command('query')
    .summary('run SOQL, now or at a past moment')
    .description("Runs a SOQL query on Salesforce's permission objects. A child query gives a line for each child.")
    .argument('<soql>', 'the query, in quotes')
    .addOption(atOption())
    .option('--all', 'also return assignments that have expired or are yet to start (queryAll)')
    .addHelpText(
      'after',
      examples(
        'query "SELECT Name FROM PermissionSet WHERE PermissionsModifyAllData = true"',
        'query "SELECT Assignee.Username, PermissionSet.Name FROM PermissionSetAssignment" --at 2026-03-01 --csv',
      ),
    )
    .action(async (soql, flags) => {
      const client = await cli.client('read');
      const answer = await client.query(soql, flags);
      const { output } = cli;
      // The columns come from the query and not from its rows, so that they are the same whatever is found.
      const headings = output.format === 'json' ? [] : headingsOf(await client.queryColumns(soql, flags));
      output.answer(answer, () => {
        if (headings.length === 0) {
          return output.list({ rows: [answer.totalSize], columns: { count: (size) => size }, empty: '' });
        }
        const columns = Object.fromEntries(headings.map((heading) => [heading, (line: Line) => line.get(heading)]));
        output.list({ rows: answer.records.flatMap((record) => linesOf(record)), columns, empty: 'No records.' });
        if (answer.totalSize > 0) output.note(count(answer.totalSize, 'record'));
      });
    });
}
