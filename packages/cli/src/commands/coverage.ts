import {
  type Answer,
  COVERAGE_COLUMNS,
  COVERAGE_SUMMARY_COLUMNS,
  coverageRows,
  coverageSummary,
  frozenCaveat,
} from '@permledger/client';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import type { Output } from '../frame/output.ts';
import { spanInWords } from '../frame/text.ts';

export function addCoverage(program: Parent, cli: Cli): void {
  program
    .command('coverage')
    .summary('what the ledger knows, for which times, and how')
    .description(
      'Lists, for each kind of fact, the stretches of time that are known and their sources. ' +
        'A run of snapshots is one row; --json and --csv list each.',
    )
    .option('--from <point>', 'leave out the stretches that end before this')
    .option('--to <point>', 'leave out the stretches that start after this')
    .addHelpText('after', examples('coverage', 'coverage --from 2026-04-01 --to 2026-06-30 --csv'))
    .action(async (flags) => printCoverage(cli.output, await (await cli.client('read')).coverage(flags)));
}

export function printCoverage(output: Output, answer: Answer<'coverage'>): void {
  output.answer(answer, () => {
    if (output.format === 'csv')
      return output.list({ rows: coverageRows(answer), columns: COVERAGE_COLUMNS, empty: '' });
    if (!answer.followsSource)
      return output.line('This org is driven by commands alone, so its log is the whole truth.');
    const runs = coverageSummary(answer);
    // The names of the facts are too long to repeat in each row, so they head a table of their own.
    const { facts: _, ...columns } = COVERAGE_SUMMARY_COLUMNS;
    for (const [index, facts] of [...new Set(runs.map((run) => run.facts))].entries()) {
      if (index > 0) output.line();
      output.line(`${facts}:`);
      output.list({ rows: runs.filter((run) => run.facts === facts), columns, empty: '' });
    }
    const caveat = frozenCaveat(answer);
    if (caveat) output.line(caveat);
    const { time } = answer.lastObserved ?? {};
    if (time)
      output.note(`Last observed at ${time}, ${spanInWords(Date.parse(answer.instant) - Date.parse(time))} ago.`);
  });
}
