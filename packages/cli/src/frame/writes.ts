import type { Command } from '@commander-js/extra-typings';
import type { Answer } from '@permledger/client';
import type { Command as LedgerCommand, WriteOptions } from '@permledger/domain';
import { pathsInWords } from '@permledger/domain/audit';
import type { Cli, Parent } from './cli.ts';
import { emptyText } from './notes.ts';
import { wholeNumber } from './options.ts';
import { count } from './text.ts';

/** What the answer to every write holds. */
export type WriteAnswer = Omit<Answer<'commands'>, 'results'>;

/** A subcommand that writes, with the flags that every write takes. */
export function writingCommand(parent: Parent, name: string): Command<[], WriteOptions> {
  return parent
    .command(name)
    .optionsGroup('Options of every write:')
    .option('--reason <text>', 'why; kept with every event')
    .option('--dry-run', 'write nothing, and show who would gain or lose what')
    .option('--id <id>', 'your id for this request: it takes effect once, however often it is run')
    .option('--on-behalf-of <name>', 'who asked for it (default: on a data folder, the OS user)')
    .option('--expected-position <n>', 'refuse unless the log ends at this position', wholeNumber(0))
    .optionsGroup('Options:');
}

/** Just the flags of `writingCommand`, ready to be spread into a request. */
export function writeOptionsOf({ id, reason, onBehalfOf, expectedPosition, dryRun }: WriteOptions): WriteOptions {
  return { id, reason, onBehalfOf, expectedPosition, dryRun };
}

export function announceNewOrg({ output, settings }: Cli, { orgCreated, dryRun }: WriteAnswer): void {
  const place = settings.log ? 'the event log' : settings.data;
  if (orgCreated && !dryRun) output.note(`Created the org "${settings.org}" in ${place}.`);
}

/** Prints the answer to a write: `done` and the position, or what a dry run would change. */
export function reportWrite(cli: Cli, answer: WriteAnswer, done: string): void {
  const { output } = cli;
  announceNewOrg(cli, answer);
  output.answer(answer, () => {
    if (answer.dryRun) reportDryRun(cli, answer);
    else if (answer.replayed) output.line(`Already done under this id, at position ${answer.position}.`);
    else if (answer.commit === undefined) output.line(`Nothing changed (position ${answer.position}).`);
    else output.line(`${done} (commit ${answer.commit}, position ${answer.position}).`);
    reportViolations(cli, answer);
    output.notes(answer);
  });
}

export function reportViolations(
  { output }: Cli,
  { violations = [], moreViolations, dryRun }: Pick<WriteAnswer, 'violations' | 'moreViolations' | 'dryRun'>,
): void {
  for (const each of violations) {
    const when = each.from === undefined ? '' : ` from ${each.from}`;
    output.note(
      `violation: ${each.username} ${dryRun ? 'would break' : 'now breaks'} ${each.policy}${when}, by holding ${pathsInWords(each)}.`,
    );
  }
  if (moreViolations) output.note(`violation: and ${count(moreViolations, 'more violation')}.`);
}

function reportDryRun({ output }: Cli, answer: WriteAnswer): void {
  const { changes = [], changesOmitted } = answer;
  output.list({
    rows: changes,
    columns: { user: (row) => row.username, change: (row) => row.change, permission: (row) => row.permission },
    empty: emptyText(answer, "Nobody's access would change."),
  });
  if (changesOmitted) output.line(`These are only the first ${count(changes.length, 'change')}.`);
  output.line('Dry run: nothing was written.');
}

/** Commits commands, all or none, and prints the answer. */
export async function commit(cli: Cli, flags: WriteOptions, commands: LedgerCommand[], done: string): Promise<void> {
  const client = await cli.client(flags.dryRun ? 'dry-run' : 'write');
  const answer = await client.commands({ ...writeOptionsOf(flags), commands });
  reportWrite(cli, answer, done);
  if (cli.output.format === 'json' || answer.dryRun) return;
  // A change also grants prerequisites and removes dependants, so list every permission that changed.
  for (const permission of answer.results.flatMap((result) => result.permissions ?? []))
    cli.output.line(`  ${permission}`);
}
