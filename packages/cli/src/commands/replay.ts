import { Option } from '@commander-js/extra-typings';
import type { AnswerOf, routes } from '@permledger/api';
import type { Client } from '@permledger/client';
import { LedgerError, listed } from '@permledger/domain';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import type { Output } from '../frame/output.ts';
import { count } from '../frame/text.ts';
import { replayInto } from './log/backup.ts';

type Result = Extract<AnswerOf<typeof routes.replay>, { kind: 'result' }>;

export function addReplay(program: Parent, cli: Cli): void {
  program
    .command('replay')
    .summary('rebuild the read models from the log')
    .description(
      'Verifies the whole log and rebuilds the read models from it. A server goes on answering meanwhile. ' +
        'Each server has models of its own in memory: give --url to reach those.',
    )
    .addOption(
      new Option(
        '--check',
        'compare a rebuild with the live models, and replace nothing; exit 1 if they differ',
      ).conflicts(['to', 'into']),
    )
    .option('--to <point>', 'with --into: the position, instant or date to stop at')
    .option('--into <dir>', 'make a separate ledger in this folder, as this one was then')
    .addHelpText(
      'after',
      examples(
        'replay',
        'replay --check --url http://127.0.0.1:8080 --token "$TOKEN"',
        'replay --to 2026-03-03 --into ./march',
      ),
    )
    .action(async ({ check, ...copy }) => {
      if (copy.to !== undefined || copy.into !== undefined) return replayInto(cli, copy);
      const { output } = cli;
      const result = await replay(await cli.client('read'), output, check);
      if (result.differences?.length) cli.answerNo();
      output.answer(result, () => printResult(output, result));
    });
}

async function replay(client: Client, output: Output, check: boolean | undefined): Promise<Result> {
  for await (const report of client.replay({ check })) {
    if (report.kind === 'result') return report;
    output.progress(`Replaying ${report.model}: position ${report.position} of ${report.head}`);
  }
  throw new LedgerError('SERVER_UNREACHABLE', 'The answer ended before the replay did.');
}

function printResult(output: Output, { models, position, differences }: Result): void {
  const [which, events] = [listed(models), count(position, 'event')];
  if (differences === undefined) return output.line(`Rebuilt the read models (${which}) from ${events}.`);
  if (differences.length === 0) return output.line(`The read models (${which}) agree with a rebuild from ${events}.`);
  for (const difference of differences) output.line(difference);
  output.line('The read models do not agree with the log. `permledger replay` rebuilds them.');
}
