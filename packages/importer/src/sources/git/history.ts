import { createHash } from 'node:crypto';
import { LedgerError, LIMITS } from '@permledger/domain';
import type { ImportBatch, ImportedMetadata, ImportRequest } from '../../batch/batch.ts';
import { Warnings } from '../../batch/warnings.ts';
import { type Component, pathsOf, toMetadata } from '../metadata/components.ts';
import type { MetadataOptions } from '../metadata/deployment.ts';
import { mayBeMetadata } from '../metadata/file-names.ts';
import { checkNamespace } from '../metadata/namespace.ts';
import { blobsOf, type Commits, putChanges, readCommits, treeAfter } from './commits.ts';
import { orderedTimes } from './dates.ts';
import { type GitCommit, isShallow, nameOfRef, requireCommit } from './repository.ts';
import type { Tree } from './tree.ts';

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
  readonly request: ImportRequest & Required<Pick<ImportRequest, 'git'>>;
}

export interface GitHistory {
  /** The branch, tag or commit that is read, by name. */
  readonly ref: string;
  /** Each commit of its first-parent history that changes permissions, oldest first. */
  steps(): AsyncGenerator<HistoryStep>;
}

/** One component in one commit. It has no metadata if its file has never been readable. */
interface Part {
  readonly component: Component;
  readonly contents: readonly unknown[];
  readonly metadata: ImportedMetadata | undefined;
  readonly digest: string;
}

type Parts = ReadonlyMap<string, Part>;

/** Equal for two versions of a file that differ only in layout, order, or rows that are switched off. */
function digestOf({ sets, customPermissions }: ImportedMetadata): string {
  const meaning = sets.map(({ enabled, settings, members, disabled: _disabled, ...details }) => [
    Object.entries(details).sort(([a], [b]) => (a < b ? -1 : 1)),
    enabled.toSorted(),
    settings.flatMap(({ element, entries }) => entries.map((entry) => JSON.stringify([element, entry]))).sort(),
    members.map(({ kind, name }) => `${kind}:${name}`).sort(),
  ]);
  return createHash('sha256')
    .update(JSON.stringify([meaning, customPermissions]))
    .digest('base64');
}

function partsOf(tree: Tree, before: Parts): Parts {
  const parts = new Map<string, Part>();
  for (const [key, component] of tree.components.deployed) {
    const earlier = before.get(key);
    const contents = pathsOf(component).map((path) => tree.contentOf(path));
    const isReadable = component.kind === 'profile' ? contents.some(Boolean) : contents[0] !== undefined;
    const isSame = earlier?.contents.length === contents.length && contents.every((c, i) => c === earlier.contents[i]);
    if (earlier && (isSame || !isReadable)) parts.set(key, earlier);
    else {
      const metadata = isReadable ? toMetadata([component], (path) => tree.contentOf(path), true) : undefined;
      parts.set(key, { component, contents, metadata, digest: metadata ? digestOf(metadata) : '' });
    }
  }
  return parts;
}

function metadataOf(parts: Parts, before: Parts | undefined): ImportedMetadata {
  const metadata: Required<ImportedMetadata> = { sets: [], customPermissions: [], unchanged: [] };
  for (const [key, part] of parts) {
    if (part.metadata === undefined || before?.get(key)?.digest === part.digest) {
      metadata.unchanged.push({ kind: part.component.kind, name: part.component.name });
    } else {
      metadata.sets.push(...part.metadata.sets);
      metadata.customPermissions.push(...part.metadata.customPermissions);
    }
  }
  return metadata;
}

function differ(parts: Parts, before: Parts): boolean {
  for (const key of before.keys()) if (!parts.has(key)) return true;
  for (const [key, { digest }] of parts) if (digest !== (before.get(key)?.digest ?? '')) return true;
  return false;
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

export async function openGitHistory(folder: string, options: HistoryOptions, warnings: Warnings): Promise<GitHistory> {
  checkNamespace(options.namespace);
  const { ref = 'HEAD' } = options;
  const { root, commits: found } = await readCommits(folder, await requireCommit(folder, ref));
  if (!found.some((commit) => commit.changes.some((change) => mayBeMetadata(change.path)))) {
    const detail = `No commit of ${folder} holds permission sets, profiles, groups or custom permissions.`;
    throw new LedgerError('NOTHING_TO_IMPORT', detail);
  }
  const times = orderedTimes(
    found.map(({ time }) => time),
    Date.now(),
  );
  const commits = found.map((commit, index) => ({ ...commit, time: times[index] ?? commit.time }));
  return { ref: await nameOfRef(folder, ref), steps: () => stepsOf({ folder, root, commits }, options, warnings) };
}

/** The batch that takes an org from the tree of `base` to that of `head`. Without a base, it holds the whole tree. */
export async function readGitDiff(
  folder: string,
  { base, head = 'HEAD' }: { base?: string | undefined; head?: string | undefined },
  options: MetadataOptions,
  warnings: Warnings,
): Promise<ImportBatch> {
  const partsAt = async (ref: string): Promise<Parts> => {
    const tree = await treeAfter(await readCommits(folder, await requireCommit(folder, ref)), options, warnings);
    return partsOf(tree, new Map());
  };
  return {
    mirror: true,
    metadata: metadataOf(await partsAt(head), base === undefined ? undefined : await partsAt(base)),
  };
}

async function* stepsOf(
  { folder, root, commits }: Commits,
  options: HistoryOptions,
  warnings: Warnings,
): AsyncGenerator<HistoryStep> {
  const done = commits.findIndex((commit) => commit.hash === options.after) + 1;
  const isRewritten = options.after !== undefined && done === 0;
  if (isRewritten && !options.mirror) {
    const detail = `The ledger ends at git commit ${options.after}, which is not in the first-parent history of ${folder}.`;
    throw new LedgerError('HISTORY_DIVERGED', detail, { gitCommit: options.after });
  }
  if (isRewritten) warnings.add('history', 'it was rewritten, so its newest commit alone was recorded');
  else if (done === 0 && (await isShallow(folder)))
    warnings.add('history', 'the clone is shallow, so older commits are missing');

  const start = isRewritten ? commits.length - 1 : done;
  const tree = await treeAfter({ folder, root, commits: commits.slice(0, start) }, options, new Warnings());
  let parts: Parts = isRewritten ? new Map() : partsOf(tree, new Map());

  const ahead = commits.slice(start);
  for (const link of new Set(ahead.flatMap((commit) => commit.links))) {
    warnings.add('skippedFile', `${link} (links and submodules are not followed in a history)`);
  }
  const blobs = blobsOf(
    folder,
    ahead.flatMap((commit) => commit.changes),
  );
  // Each step waits until the next is found, since only then is it known not to be the last.
  let waiting: Omit<HistoryStep, 'isLast'> | undefined;
  try {
    for (const [index, { changes, links: _links, ...commit }] of ahead.entries()) {
      if (changes.length === 0 && !isRewritten) continue;
      await putChanges(tree, changes, blobs);
      tree.settle(commit.hash, warnings);
      const [before, now] = [parts, partsOf(tree, parts)];
      parts = now;
      if (!differ(now, before)) continue;
      if (waiting) yield { ...waiting, isLast: false };
      const after = waiting?.commit.hash ?? options.after ?? null;
      const request = {
        onBehalfOf: oneLine(commit.author, LIMITS.nameLength),
        reason: oneLine(commit.subject, LIMITS.reasonLength),
        mirror: true,
        metadata: metadataOf(now, waiting && before),
        git: { commit: commit.hash, after, time: new Date(commit.time).toISOString(), complete: false },
      };
      waiting = { commit, number: index + 1, total: ahead.length, request };
    }
  } finally {
    await blobs.return();
  }
  if (waiting) {
    warnings.merge(tree.layoutWarnings.list());
    yield {
      ...waiting,
      isLast: true,
      request: { ...waiting.request, git: { ...waiting.request.git, complete: true } },
    };
  }
}
