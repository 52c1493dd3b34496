import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { LedgerError } from '@permledger/domain';
import type { ImportBatch } from './batch/batch.ts';
import type { ExportTable } from './batch/tables.ts';
import { type ImportWarning, Warnings } from './batch/warnings.ts';
import { listFiles, onDisk, shown, slashed } from './files/disk.ts';
import type { RepeatedLines } from './sources/exports/repeated-lines.ts';
import type { TableOptions } from './sources/exports/table-builder.ts';
import { isTableFile, readTableFile } from './sources/exports/table-file.ts';
import { exclusionOf, type MetadataOptions } from './sources/metadata/deployment.ts';
import { checkNamespace } from './sources/metadata/namespace.ts';
import { concernsMetadata, MetadataFiles } from './sources/metadata/on-disk.ts';

export interface ReadOptions extends MetadataOptions, TableOptions {
  readonly maxRemovals?: number | undefined;
  /** Each a Salesforce id or a profile's label, and the name of the record that it means. */
  readonly match?: [string, string][] | undefined;
  /** Of the files in a folder, only these are read. */
  readonly only?: ((path: string) => boolean) | undefined;
  /** For one of a series of exports: what has been read of those before it. */
  readonly earlier?: RepeatedLines | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface ReadFiles {
  readonly batch: ImportBatch;
  readonly files: number;
  readonly warnings: ImportWarning[];
}

/** Absolute paths with forward slashes. */
interface Found {
  readonly metadata: MetadataFiles;
  /** True for a file that the user named, which must be understood; one that merely lay in a folder may be skipped. */
  readonly tables: Map<string, boolean>;
}

function findFiles(roots: readonly string[], options: ReadOptions, warnings: Warnings): Found {
  const found: Found = { metadata: new MetadataFiles(options, warnings), tables: new Map() };
  const wanted = (name: string, path: string): boolean =>
    (concernsMetadata(slashed(path)) || isTableFile(name)) && (options.only?.(slashed(path)) ?? true);
  const isExcluded = exclusionOf(options);
  for (const given of roots) {
    const isFolder = onDisk(given, (path) => statSync(path)).isDirectory();
    const root = slashed(resolve(given));
    const paths = isFolder ? listFiles(resolve(given), wanted).map(slashed).sort() : [root];
    for (const path of found.metadata.take(root, paths)) {
      if (isFolder && (!isTableFile(path) || isExcluded(path, root))) continue;
      found.tables.set(path, !isFolder || found.tables.get(path) === true);
    }
  }
  return found;
}

/** Reads every metadata file and export at or under the paths into one batch. Writes nothing. */
export function readPaths(roots: readonly string[], options: ReadOptions = {}): ReadFiles {
  checkNamespace(options.namespace);
  const warnings = new Warnings();
  const found = findFiles(roots, options, warnings);
  let files = 0;
  const onFile = (): void => {
    files += 1;
    options.onProgress?.(files, found.metadata.size + found.tables.size);
  };

  const metadata = found.metadata.read(onFile);
  const tables: ExportTable[] = [];
  for (const [path, named] of found.tables) {
    const read =
      named && options.earlier
        ? options.earlier.read(shown(path), options, warnings)
        : readTableFile(shown(path), named, options, warnings);
    if (read.length === 0) continue;
    tables.push(...read);
    onFile();
  }
  if (files === 0) {
    // Were this a success, a mirror of the wrong folder would remove everything.
    const skipped = warnings.list().flatMap((warning) => warning.examples.map((example) => ` Skipped ${example}.`));
    const wanted = 'permission sets, profiles, groups, custom permissions or CSV exports';
    throw new LedgerError('NOTHING_TO_IMPORT', `There are no ${wanted} in ${roots.join(', ')}.${skipped.join('')}`);
  }
  const { mirror, maxRemovals, match: matches } = options;
  return { batch: { mirror, maxRemovals, matches, metadata, tables }, files, warnings: warnings.list() };
}
