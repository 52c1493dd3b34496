import { soqlTable } from '@permledger/client';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { emptyText } from '../frame/notes.ts';
import { atOption } from '../frame/options.ts';
import { count } from '../frame/text.ts';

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
      const selected = output.format === 'json' ? [] : await client.queryColumns(soql, flags);
      output.answer(answer, () => {
        output.list({ ...soqlTable(selected, answer), empty: emptyText(answer, 'No records.') });
        if (answer.records.length > 0 && answer.totalSize > 0) output.note(count(answer.totalSize, 'record'));
        cli.output.notes(answer);
      });
    });
}
