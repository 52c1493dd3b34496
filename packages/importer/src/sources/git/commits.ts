import { isObjectFile } from '../metadata/object-files.ts';
import { posix } from 'node:path';
import { LedgerError, LIMITS } from '@permledger/domain';
import type { Warnings } from '../../batch/warnings.ts';
import { isSkippedFolder } from '../../files/disk.ts';
import type { MetadataOptions } from '../metadata/deployment.ts';
import { mayBeMetadata } from '../metadata/file-names.ts';
import { isIgnoreFile, isProjectFile, parseProject, prefixOf } from '../metadata/project-file.ts';
import { valueFileOf } from '../metadata/replacements.ts';
import { type Blob, type FileChange, type GitCommit, pathInRepository, readBlobs, readHistory } from './repository.ts';
import { Tree } from './tree.ts';

/** A first-parent history, with the changes and links that an import of one folder would come across. */
export interface Commits {
  readonly folder: string;
  /** That folder's path inside its repository. */
  readonly root: string;
  readonly commits: readonly GitCommit[];
}

/** The contents of the changed files, in the order of the changes. */
export function blobsOf(folder: string, changes: readonly FileChange[]): AsyncGenerator<Blob, void> {
  return readBlobs(
    folder,
    changes.flatMap((change) => change.blob ?? []),
    LIMITS.xmlBytes,
  );
}

export async function putChanges(
  tree: Tree,
  changes: readonly FileChange[],
  blobs: AsyncIterator<Blob, void>,
): Promise<void> {
  for (const { path, blob } of changes) {
    tree.put(path, blob === undefined ? undefined : ((await blobs.next()).value ?? undefined));
  }
}

/** The files from which any version of a project takes the values of its replacements. */
async function valueFilesOf(folder: string, commits: readonly GitCommit[]): Promise<Set<string>> {
  const versions = commits.flatMap(({ changes }) => changes.filter(({ path, blob }) => blob && isProjectFile(path)));
  const paths = new Set<string>();
  for await (const { bytes } of blobsOf(folder, versions)) {
    try {
      const project = parseProject(versions.shift()?.path ?? '', bytes);
      for (const path of project.replacements.flatMap((rule) => valueFileOf(project, rule) ?? [])) paths.add(path);
    } catch (error) {
      // A broken version is reported when its commit's turn comes.
      if (!(error instanceof LedgerError)) throw error;
    }
  }
  return paths;
}

export async function readCommits(folder: string, head: string): Promise<Commits> {
  const prefix = await pathInRepository(folder);
  const isVisited = (path: string): boolean =>
    path.startsWith(prefix) && !path.slice(prefix.length).split('/').slice(0, -1).some(isSkippedFolder);
  const isWanted = (path: string): boolean =>
    isProjectFile(path) || isIgnoreFile(path)
      ? isVisited(path) || prefix.startsWith(prefixOf(posix.dirname(path)))
      : isVisited(path) && (mayBeMetadata(path) || isObjectFile(path));
  let all = await readHistory(folder, head, isWanted);
  const valueFiles = await valueFilesOf(folder, all);
  if (valueFiles.size > 0) all = await readHistory(folder, head, (path) => isWanted(path) || valueFiles.has(path));
  const commits = all.map((commit) => ({ ...commit, links: commit.links.filter(isVisited) }));
  return { folder, root: prefix.slice(0, -1) || '.', commits };
}

/** The tree of the last of these commits. Older versions are read only of the files that are broken there. */
export async function treeAfter(
  { folder, root, commits }: Commits,
  options: MetadataOptions,
  warnings: Warnings,
): Promise<Tree> {
  const tree = new Tree(root, options);
  const versions = new Map<string, FileChange[]>();
  for (const change of commits.flatMap((commit) => commit.changes)) {
    if (change.blob === undefined) versions.delete(change.path);
    else if (!versions.get(change.path)?.push(change)) versions.set(change.path, [change]);
  }
  let paths = [...versions.keys()];
  while (paths.length > 0) {
    const changes = paths.flatMap((path) => versions.get(path)?.pop() ?? []);
    const blobs = blobsOf(folder, changes);
    await putChanges(tree, changes, blobs).finally(() => blobs.return());
    paths = tree.settle(commits.at(-1)?.hash ?? '', warnings);
  }
  return tree;
}
