import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { LedgerError, LIMITS } from '@permledger/domain';
import type { ImportBatch, ImportedMetadata } from './batch/batch.ts';
import type { ImportedTable } from './batch/tables.ts';
import { type ImportWarning, Warnings } from './batch/warnings.ts';
import { listFiles, onDisk, readBounded } from './files/disk.ts';
import { isTableFile, readTableFile, type TableOptions } from './sources/exports/table-file.ts';
import {
  type FileContent,
  gatherComponents,
  type MetadataOptions,
  readMetadataFile,
  toMetadata,
  warnOfStrays,
} from './sources/metadata/components.ts';
import { findDefinitions, isMainFile, mayBeMetadata } from './sources/metadata/layout.ts';
import { checkNamespace } from './sources/metadata/namespace.ts';
import { inPackageOrder, isProjectFile, parseProject, PROJECT_FILE } from './sources/metadata/package-order.ts';

export interface ReadOptions extends MetadataOptions, TableOptions {
  readonly mirror?: boolean | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface ReadFiles {
  readonly batch: ImportBatch;
  readonly files: number;
  readonly warnings: ImportWarning[];
}

/** Absolute paths with forward slashes. */
interface Found {
  readonly metadata: Set<string>;
  readonly projects: Set<string>;
  /** True for a file that the user named, which must be understood; one that merely lay in a folder may be skipped. */
  readonly tables: Map<string, boolean>;
}

function slashed(path: string): string {
  return path.replaceAll(sep, '/');
}

/** A path as messages show it: from the working directory, if it lies there. */
function shown(path: string): string {
  const short = relative('.', path);
  return short.startsWith('..') ? path : short;
}

function projectFileAbove(path: string): string | undefined {
  const folder = dirname(path);
  if (existsSync(join(folder, PROJECT_FILE))) return join(folder, PROJECT_FILE);
  return folder === path ? undefined : projectFileAbove(folder);
}

/** The main file of a decomposed set brings its fragments along: by itself it would empty the set. */
function withFragments(file: string): string[] {
  if (!isMainFile(file)) return [file];
  const nearby = listFiles(dirname(file), mayBeMetadata).map(slashed);
  const own = findDefinitions(nearby).find((definition) => definition.files[0]?.path === file);
  return own?.files.map(({ path }) => path) ?? [file];
}

function findFiles(roots: readonly string[]): Found {
  const found: Found = { metadata: new Set(), projects: new Set(), tables: new Map() };
  const wanted = (name: string): boolean => isProjectFile(name) || mayBeMetadata(name) || isTableFile(name);
  for (const root of roots) {
    const isFolder = onDisk(root, (path) => statSync(path)).isDirectory();
    const above = projectFileAbove(resolve(root));
    if (above) found.projects.add(slashed(above));
    const paths = isFolder ? listFiles(resolve(root), wanted) : withFragments(slashed(resolve(root)));
    for (const path of paths.map(slashed).sort()) {
      if (isProjectFile(path)) found.projects.add(path);
      else if (mayBeMetadata(path)) found.metadata.add(path);
      else found.tables.set(path, !isFolder || found.tables.get(path) === true);
    }
  }
  return found;
}

function readMetadata(
  found: Found,
  options: ReadOptions,
  warnings: Warnings,
  onFile: () => void,
): ImportedMetadata | undefined {
  if (found.metadata.size === 0) return undefined;
  const projects = [...found.projects].map((path) => parseProject(path, readBounded(path, LIMITS.xmlBytes)));
  const definitions = findDefinitions(inPackageOrder([...found.metadata], projects)).map((definition) => ({
    ...definition,
    files: definition.files.map(({ path, role }) => ({ path: shown(path), role })),
  }));
  const unread = new Map(definitions.flatMap(({ files }) => files.map(({ path, role }) => [path, role] as const)));
  warnOfStrays([...found.metadata].map(shown), unread, warnings);
  if (definitions.length === 0) return undefined;

  function read(path: string): FileContent | undefined {
    const role = unread.get(path);
    unread.delete(path);
    onFile();
    return role && readMetadataFile(path, role, readBounded(path, LIMITS.xmlBytes), options, warnings);
  }
  // Each file is read when its turn comes, so that only one set's rows are in memory at a time.
  const metadata = toMetadata(gatherComponents(definitions, options, warnings).values(), read, options.mirror === true);
  // Files that a later one replaced are read too: a broken file should never go unnoticed.
  for (const path of unread.keys()) read(path);
  return metadata;
}

/** Reads every metadata and CSV file at or under the paths into one batch. Writes nothing. */
export function readPaths(roots: readonly string[], options: ReadOptions = {}): ReadFiles {
  checkNamespace(options.namespace);
  const found = findFiles(roots);
  const warnings = new Warnings();
  let files = 0;
  const onFile = (): void => {
    files += 1;
    options.onProgress?.(files, found.metadata.size + found.tables.size);
  };

  const metadata = readMetadata(found, options, warnings, onFile);
  const tables: ImportedTable[] = [];
  for (const [path, named] of found.tables) {
    const table = readTableFile(shown(path), named, options, warnings);
    if (table === undefined) continue;
    tables.push(table);
    onFile();
  }
  if (files === 0) {
    // Were this a success, a mirror of the wrong folder would remove everything.
    const skipped = warnings.list().flatMap((warning) => warning.examples.map((example) => ` Skipped ${example}.`));
    const wanted = 'permission sets, profiles, groups, custom permissions or CSV exports';
    throw new LedgerError('NOTHING_TO_IMPORT', `There are no ${wanted} in ${roots.join(', ')}.${skipped.join('')}`);
  }
  return { batch: { mirror: options.mirror, metadata, tables }, files, warnings: warnings.list() };
}
