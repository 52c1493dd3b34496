import { type Client, RequestError } from '@permledger/client';
import { LedgerError, LIMITS, type WriteOptions } from '@permledger/domain';
import type { HistoryStep } from '@permledger/importer';
import { type ImportRequest, Warnings } from '@permledger/importer/batch';
import type { Cli } from '../frame/cli.ts';
import { count } from '../frame/text.ts';
import { announceNewOrg } from '../frame/writes.ts';
import { type ImportAnswer, reportImport, reportRecorded, sendImport } from './batches.ts';

export interface HistoryFlags extends WriteOptions {
  readonly mirror?: boolean | undefined;
  readonly namespace?: string | undefined;
  readonly encoding?: string | undefined;
}

/** A commit's author and subject are whatever its maker typed, and must not stop the import. */
function oneLine(text: string, limit: number): string | undefined {
  return (
    text
      .replace(/\p{Cc}/gu, ' ')
      .trim()
      .slice(0, limit) || undefined
  );
}

function requestFor({ commit, isLast }: HistoryStep, after: string | undefined): ImportRequest {
  const time = new Date(Math.min(Math.max(commit.time, 0), Date.now())).toISOString();
  return {
    onBehalfOf: oneLine(commit.author, LIMITS.nameLength),
    reason: oneLine(commit.subject, LIMITS.reasonLength),
    mirror: true,
    git: { commit: commit.hash, after: after ?? null, time, complete: isLast },
  };
}

/** Only what changed is sent, as long as nothing else has written since the step before, at `position`. */
async function record(
  client: Client,
  step: HistoryStep,
  after: string | undefined,
  position?: number,
): Promise<ImportAnswer> {
  const request = requestFor(step, after);
  try {
    if (position !== undefined) {
      return await sendImport(client, { ...request, metadata: step.metadata('changed'), expectedPosition: position });
    }
  } catch (error) {
    if (!(error instanceof RequestError && error.code === 'POSITION_CONFLICT')) throw error;
  }
  return sendImport(client, { ...request, metadata: step.metadata('whole') });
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
  return repository;
}

/** `permledger import --git`. Each commit is durable by itself, so a run may be interrupted anywhere. */
export async function importHistory(cli: Cli, paths: readonly string[], flags: HistoryFlags): Promise<void> {
  const { output } = cli;
  const repository = checkFlags(paths, flags);
  const { readGitHistory } = await import('@permledger/importer');
  const client = await cli.client('write');
  const start = await client.importedHistory();
  const warnings = new Warnings();
  const recorded = new Map<string, ImportAnswer['recorded'][number]>();
  let { gitCommit } = start;
  let last: ImportAnswer | undefined;
  let commits = 0;

  for await (const step of readGitHistory(repository, { ...flags, after: start.gitCommit }, warnings)) {
    output.progress(`Git commit ${step.number} of ${step.total}`);
    commits += 1;
    if (flags.dryRun) {
      // Dry runs do not build on each other, so the newest tree stands for them all.
      if (step.isLast)
        last = await sendImport(client, {
          ...requestFor(step, gitCommit),
          metadata: step.metadata('whole'),
          dryRun: true,
        });
    } else {
      last = await record(client, step, gitCommit, last?.position);
      gitCommit = step.commit.hash;
      announceNewOrg(cli, last);
    }
    if (last) warnings.merge(last.warnings);
    for (const { type, events, items } of last?.recorded ?? []) {
      const sum = recorded.get(type) ?? { events: 0, items: 0 };
      recorded.set(type, { type, events: sum.events + events, items: sum.items + items });
    }
  }
  if (commits > 0 && !start.acceptsPastDates && start.gitCommit === undefined) {
    warnings.add('history', 'the org is not new, so the commits carry the present time; a new --org keeps their dates');
  }

  const summary = { commits, gitCommit, recorded: [...recorded.values()], warnings: warnings.list() };
  if (last?.dryRun) {
    output.note(`${count(commits, 'git commit')} would be recorded, with this result:`);
    return reportImport(cli, { ...last, ...summary }, '');
  }
  const { position, instant } = last ?? start;
  reportRecorded(cli, summary);
  output.answer({ position, instant, ...summary }, () => {
    const done = commits === 0 ? 'No new git commit changes permissions' : `Imported ${count(commits, 'git commit')}`;
    output.line(`${done} (position ${position}).`);
  });
}
