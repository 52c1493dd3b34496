import { LedgerError, type WriteOptions } from '@permledger/domain';
import type { HistoryOptions } from '@permledger/importer';
import { type ImportBatch, RecordedSums, Warnings } from '@permledger/importer/batch';
import type { Cli } from '../frame/cli.ts';
import { count } from '../frame/text.ts';
import { announceNewOrg } from '../frame/writes.ts';
import { type ImportAnswer, reportImport, reportRecorded, sendImport } from './batches.ts';

export interface HistoryFlags extends WriteOptions, Omit<HistoryOptions, 'after'> {
  readonly asOf?: string | undefined;
}

function checkFlags(paths: readonly string[], flags: HistoryFlags): string {
  const [repository] = paths;
  if (repository === undefined || paths.length > 1) {
    throw new LedgerError('INVALID_CONFIGURATION', '--git takes one repository.');
  }
  if ((flags.id ?? flags.reason ?? flags.onBehalfOf ?? flags.expectedPosition) !== undefined) {
    const detail =
      '--git makes many commits, each with the reason and author that git has. Leave out --id, --reason, --on-behalf-of and --expected-position.';
    throw new LedgerError('INVALID_CONFIGURATION', detail);
  }
  if (flags.asOf !== undefined) {
    throw new LedgerError('INVALID_CONFIGURATION', '--git takes its dates from the commits. Leave out --as-of.');
  }
  return repository;
}

/** `permledger import --git`. Each commit is durable by itself, so a run may be interrupted anywhere. */
export async function importHistory(cli: Cli, paths: readonly string[], flags: HistoryFlags): Promise<void> {
  const { output } = cli;
  const repository = checkFlags(paths, flags);
  const { openGitHistory, squash } = await import('@permledger/importer');
  const client = await cli.client('write');
  const start = await client.importedHistory();
  const warnings = new Warnings();
  const recorded = new RecordedSums();
  let { gitCommit } = start;
  let last: ImportAnswer | undefined;
  let commits = 0;
  let squashed: ImportBatch = {};

  const history = await openGitHistory(repository, { ...flags, after: start.gitCommit }, warnings);
  for await (const step of history.steps()) {
    output.progress(`Git commit ${step.number} of ${step.total}`);
    commits += 1;
    if (!flags.dryRun) {
      last = await sendImport(client, step.request);
      gitCommit = step.commit.hash;
      announceNewOrg(cli, last);
    } else {
      // Dry runs do not build on each other, so one batch stands for them all.
      squashed = squash(squashed, step.request);
      const git = { ...step.request.git, after: gitCommit ?? null };
      if (step.isLast) last = await sendImport(client, { ...step.request, ...squashed, git, dryRun: true });
    }
    if (last) warnings.merge(last.warnings);
    if (last) recorded.merge(last.recorded);
  }
  if (commits > 0 && !start.acceptsPastDates && start.gitCommit === undefined) {
    warnings.add('history', 'the org is not new, so the commits carry the present time; a new --org keeps their dates');
  }

  const summary = { commits, gitCommit, ref: history.ref, recorded: recorded.list(), warnings: warnings.list() };
  if (last?.dryRun) {
    output.note(`${count(commits, 'git commit')} on ${history.ref} would be recorded, with this result:`);
    return reportImport(cli, { ...last, ...summary }, '');
  }
  const { position, instant } = last ?? start;
  reportRecorded(cli, summary);
  output.answer({ position, instant, ...summary }, () => {
    const done = commits === 0 ? 'No new git commit changes permissions' : `Imported ${count(commits, 'git commit')}`;
    output.line(`${done} on ${history.ref} (position ${position}).`);
  });
}
