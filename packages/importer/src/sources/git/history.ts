import { LedgerError, LIMITS } from '@permledger/domain';
import type { ImportBatch, ImportRequest } from '../../batch/batch.ts';
import { Warnings } from '../../batch/warnings.ts';
import type { MetadataOptions } from '../metadata/deployment.ts';
import { mayBeMetadata } from '../metadata/file-names.ts';
import { checkNamespace } from '../metadata/namespace.ts';
import { blobsOf, type Commits, putChanges, readCommits, treeAfter } from './commits.ts';
import { orderedTimes } from './dates.ts';
import { diffOf, mirrorOf } from './diff.ts';
import { findCommit, type GitCommit, isShallow, nameOfRef, requireCommit } from './repository.ts';
import { NOTHING, snapshotOf } from './snapshot.ts';

export interface HistoryOptions extends MetadataOptions {
  /** The branch, tag or commit whose history is read. By default, what is checked out. */
  readonly ref?: string | undefined;
  /** The last commit that the ledger has already. */
  readonly after?: string | undefined;
  /** If that commit is not in the history, give the newest commit alone. */
  readonly mirror?: boolean | undefined;
}

/** A git commit that changes permissions. */
export interface HistoryStep {
  /** Its times never go backwards from step to step, or into the future. */
  readonly commit: Omit<GitCommit, 'changes' | 'links'>;
  /** Its place among the `total` commits to look at, from 1. */
  readonly number: number;
  readonly total: number;
  readonly isLast: boolean;
  /** The commit's own diff, with its date, author and subject, ready to be imported after the step before. */
  readonly request: ImportRequest & { readonly git: NonNullable<ImportRequest['git']> };
}

export interface GitHistory {
  /** The branch, tag or commit that is read, by name. */
  readonly ref: string;
  /** Each commit of its first-parent history that changes permissions, oldest first. */
  steps(): AsyncGenerator<HistoryStep>;
}

/** A step before it is known which steps come before and after it. */
interface Change {
  readonly index: number;
  readonly batch: ImportBatch;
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

/** The batch that takes an org from the tree of `base` to that of `head`. Without a base, it holds the whole tree. */
export async function readGitDiff(
  folder: string,
  { base, head = 'HEAD' }: { base?: string | undefined; head?: string | undefined },
  options: MetadataOptions,
  warnings: Warnings,
): Promise<ImportBatch> {
  checkNamespace(options.namespace);
  const commit = await requireCommit(folder, head);
  const older = base === undefined ? undefined : await readCommits(folder, await requireCommit(folder, base));
  const before = older ? snapshotOf(await treeAfter(older, options, new Warnings())) : NOTHING;
  const tree = await treeAfter(await readCommits(folder, commit), options, warnings);
  warnings.merge(tree.layoutWarnings.list());
  const context = { ...options, commit, warnings, exists: (path: string) => tree.has(path) };
  return { metadata: diffOf(before, snapshotOf(tree, before), context) ?? { sets: [], customPermissions: [] } };
}

/** The diff of each commit from `start` on that has one. */
async function* changesFrom(
  history: Commits,
  start: number,
  options: MetadataOptions,
  warnings: Warnings,
): AsyncGenerator<Change> {
  const ahead = history.commits.slice(start);
  if (ahead.length === 0) return;
  for (const link of new Set(ahead.flatMap((commit) => commit.links))) {
    warnings.add('skippedFile', `${link} (links and submodules are not followed in a history)`);
  }
  const tree = await treeAfter({ ...history, commits: history.commits.slice(0, start) }, options, new Warnings());
  const exists = (path: string): boolean => tree.has(path);
  let snapshot = snapshotOf(tree);
  const blobs = blobsOf(
    history.folder,
    ahead.flatMap((commit) => commit.changes),
  );
  try {
    for (const [index, { hash: commit, changes }] of ahead.entries()) {
      if (changes.length === 0) continue;
      await putChanges(tree, changes, blobs);
      tree.settle(commit, warnings);
      const before = snapshot;
      snapshot = snapshotOf(tree, before);
      const metadata = diffOf(before, snapshot, { ...options, commit, warnings, exists });
      if (metadata) yield { index, batch: { metadata } };
    }
  } finally {
    await blobs.return();
  }
  if (ahead.some((commit) => commit.changes.length > 0)) warnings.merge(tree.layoutWarnings.list());
}

async function* stepsOf(
  changes: AsyncIterable<Change>,
  commits: readonly GitCommit[],
  times: readonly number[],
  start: string | undefined,
  warnings: Warnings,
): AsyncGenerator<HistoryStep> {
  let after = start ?? null;
  function stepOf({ index, batch }: Change, isLast: boolean): HistoryStep {
    const { hash, author, subject, time: stated } = commits[index] as GitCommit;
    const time = times[index] ?? stated;
    const git = { commit: hash, after, time: new Date(time).toISOString(), complete: isLast };
    // Clocks differ a little, and a date that is off by seconds misleads nobody.
    if (Math.abs(time - stated) > 60_000)
      warnings.add('wrongDate', `commit ${hash.slice(0, 12)} is recorded at ${git.time}`);
    after = hash;
    const attribution = {
      onBehalfOf: oneLine(author, LIMITS.nameLength),
      reason: oneLine(subject, LIMITS.reasonLength),
    };
    const request = { ...attribution, ...batch, git };
    return { commit: { hash, author, subject, time }, number: index + 1, total: commits.length, isLast, request };
  }
  // Each change waits until the next is found, since only then is it known not to be the last.
  let waiting: Change | undefined;
  for await (const change of changes) {
    if (waiting) yield stepOf(waiting, false);
    waiting = change;
  }
  if (waiting) yield stepOf(waiting, true);
}

export async function openGitHistory(folder: string, options: HistoryOptions, warnings: Warnings): Promise<GitHistory> {
  checkNamespace(options.namespace);
  const { after } = options;
  const head = await requireCommit(folder, options.ref ?? 'HEAD');
  const ref = await nameOfRef(folder, options.ref ?? 'HEAD');
  const history = await readCommits(folder, head);
  const { commits } = history;
  if (!commits.some((commit) => commit.changes.some((change) => mayBeMetadata(change.path)))) {
    const detail = `No commit of ${folder} on ${ref} holds permission sets, profiles, groups or custom permissions.`;
    throw new LedgerError('NOTHING_TO_IMPORT', detail);
  }
  const done = commits.findIndex((commit) => commit.hash === after) + 1;
  const isRewritten = after !== undefined && done === 0;
  if (isRewritten && !options.mirror) {
    const detail = `The ledger ends at git commit ${after}, which is not in the first-parent history of ${ref} in ${folder}.`;
    throw new LedgerError('HISTORY_DIVERGED', detail, { gitCommit: after });
  }
  if (isRewritten) warnings.add('history', 'it was rewritten, so its newest commit alone was recorded');
  else if (done === 0 && (await isShallow(folder)))
    warnings.add('history', 'the clone is shallow, so older commits are missing');

  async function diff(): Promise<ImportBatch> {
    if (after !== undefined && (await findCommit(folder, after)))
      return readGitDiff(folder, { base: after, head }, options, warnings);
    // The old commit is gone, and with it the means to tell what changed.
    return { mirror: true, metadata: mirrorOf(snapshotOf(await treeAfter(history, options, warnings)), options) };
  }
  async function* newestAlone(): AsyncGenerator<Change> {
    yield { index: 0, batch: await diff() };
  }
  const start = isRewritten ? commits.length - 1 : done;
  const times = orderedTimes(
    commits.map(({ time }) => time),
    Date.now(),
  ).slice(start);
  const changes = (): AsyncIterable<Change> =>
    isRewritten ? newestAlone() : changesFrom(history, start, options, warnings);
  return {
    ref,
    steps: () => stepsOf(changes(), commits.slice(start), times, after, warnings),
  };
}
