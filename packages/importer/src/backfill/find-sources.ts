import { statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { formatInstant, type Instant, LedgerError } from '@permledger/domain';
import { type CoveredInput, inputsOf } from '../batch/tables.ts';
import type { Warnings } from '../batch/warnings.ts';
import { listFiles, onDisk, shown, slashed } from '../files/disk.ts';
import { fileError } from '../files/file-error.ts';
import { type ReadOptions, readPaths } from '../read-paths.ts';
import { RepeatedLines } from '../sources/exports/repeated-lines.ts';
import { holdsExport, isTableFile } from '../sources/exports/table-file.ts';
import { isArchive } from '../sources/metadata/archive.ts';
import { exclusionOf } from '../sources/metadata/deployment.ts';
import { findDefinitions } from '../sources/metadata/layout.ts';
import { concernsMetadata } from '../sources/metadata/on-disk.ts';
import { isIgnoreFile, isProjectFile } from '../sources/metadata/project-file.ts';
import { readTrailFile } from '../sources/trail/trail-file.ts';
import type { Trail } from '../sources/trail/trail.ts';
import { DatedNames, type Span } from './dated-names.ts';
import type { Snapshot, Sources } from './sources.ts';

export interface FindOptions extends Omit<ReadOptions, 'onProgress' | 'mirror' | 'only' | 'earlier'> {
  /** The repository whose history is read too. Its own metadata files are no snapshot. */
  readonly git?: string | undefined;
  /** Told what each export was taken for, when it is read. */
  readonly onInputs?: ((inputs: CoveredInput[]) => void) | undefined;
}

/** A file under one of the given paths. Paths are absolute, with forward slashes. */
interface Found {
  readonly path: string;
  /** The folder below which names count. Those above are the user's own business, whatever dates they hold. */
  readonly top: string;
  readonly isNamed: boolean;
}

interface Dated extends Span {
  /** The file or the folder whose name gave the date. */
  readonly carrier: string;
}

/** The files of one snapshot. */
interface Group {
  from: Instant;
  to: Instant;
  readonly carriers: Set<string>;
  readonly tables: string[];
  readonly metadata: Set<string>;
  readonly metadataRoots: Set<string>;
}

/** A script that exports several objects gives each file a time of its own. */
const ONE_RUN_MS = 3_600_000;
/** Below these, a date is part of a set's name. */
const METADATA_FOLDER =
  /\/(permissionsets|profiles|permissionsetgroups|mutingpermissionsets|customPermissions)\/.*|\/[^/]*$/i;

function filesUnder(given: string, options: FindOptions): Found[] {
  const root = slashed(resolve(given));
  if (!onDisk(given, (path) => statSync(path)).isDirectory()) {
    return [{ path: root, top: posix.dirname(posix.dirname(root)), isNamed: true }];
  }
  const isExcluded = exclusionOf(options);
  return listFiles(resolve(given), (name, path) => isTableFile(name) || concernsMetadata(slashed(path)))
    .map(slashed)
    .filter((path) => !isExcluded(path, root))
    .sort()
    .map((path) => ({ path, top: posix.dirname(root), isNamed: false }));
}

/** The innermost date in a path. If a folder's day holds it, the folder's is taken, so that its files stay together. */
function dateOf(path: string, top: string, names: DatedNames): Dated | undefined {
  let found: Dated | undefined;
  for (let carrier = path; carrier.length > top.length; carrier = posix.dirname(carrier)) {
    const name = /\/(\d{4}\/\d\d\/\d\d)$/.exec(carrier)?.[1] ?? posix.basename(carrier);
    const [span, other] = names.datesIn(name, carrier === path && /\.\w+$/.test(name));
    if (other && !found)
      throw fileError(shown(carrier), undefined, 'its name holds two dates. Leave only the one of the export.');
    if (span && !other && (!found || (span.from <= found.from && found.to <= span.to))) found = { ...span, carrier };
  }
  return found;
}

/** A download reaches up to the time in its name, although its last row may be older. */
function datedTrail(trail: Trail, { path, top }: Found, names: DatedNames, now: Instant): Trail {
  try {
    const from = dateOf(path, top, names)?.from ?? trail.to;
    return from > trail.to && from <= now ? { ...trail, to: from } : trail;
  } catch (error) {
    // A name with two dates, or an unclear one, says nothing for certain, and a trail needs none.
    if (error instanceof LedgerError) return trail;
    throw error;
  }
}

function undated(paths: readonly string[]): LedgerError {
  const listed = paths.slice(0, 5).map(shown).join(', ') + (paths.length > 5 ? ` and ${paths.length - 5} more` : '');
  const detail =
    `No date is in the name of ${listed}, or of a folder above. A backfill must know when each export was made. ` +
    'Put it in a folder such as 2026-05-01, or name it like users-2026-05-01.csv. For a git history, use --git.';
  return new LedgerError('INVALID_FILE', detail, { file: shown(paths[0] ?? '') });
}

/** Files of one date are one snapshot, and so are files of different names that were written one after another. */
function groupFor(groups: Group[], { from, to, carrier }: Dated): Group {
  const stemOf = (path: string): string => path.replace(/\d/g, '');
  const last = groups.at(-1);
  const isSameRun = (group: Group): boolean =>
    from - group.to <= ONE_RUN_MS && ![...group.carriers].some((other) => stemOf(other) === stemOf(carrier));
  const joins =
    last &&
    ((from >= last.from && to <= last.to) || (from === to && last.to - last.from < 2 * ONE_RUN_MS && isSameRun(last)));
  const group = joins
    ? last
    : {
        from,
        to,
        carriers: new Set<string>(),
        tables: [],
        metadata: new Set<string>(),
        metadataRoots: new Set<string>(),
      };
  if (!joins) groups.push(group);
  group.to = Math.max(group.to, to);
  group.carriers.add(carrier);
  return group;
}

function snapshotOf(group: Group, options: FindOptions & ReadOptions, warnings: Warnings, now: Instant): Snapshot {
  const { from, to, carriers, tables, metadata, metadataRoots } = group;
  const [first = ''] = carriers;
  if (from > now)
    throw fileError(
      shown(first),
      undefined,
      `its date, ${formatInstant(from)}, lies ahead. Check the name, and --time-zone.`,
    );
  return {
    source: 'export',
    name: Array.from(carriers, (carrier) => /\d{4}\/\d\d\/\d\d$/.exec(carrier)?.[0] ?? posix.basename(carrier)).join(
      ', ',
    ),
    from,
    to: Math.min(to, now),
    read() {
      // The files that say how a project is deployed have no date of their own.
      const only = (path: string): boolean => metadata.has(path) || isProjectFile(path) || isIgnoreFile(path);
      const read = readPaths([...metadataRoots, ...tables], { ...options, mirror: true, only });
      warnings.merge(read.warnings);
      options.onInputs?.(inputsOf(read.batch.tables ?? []));
      return read.batch;
    },
  };
}

/** Finds the dated exports and the audit trails at or under the paths. The trails are read now, and the exports later. */
export function findSources(
  paths: readonly string[],
  options: FindOptions,
  warnings: Warnings,
  now: Instant = Date.now(),
): Sources {
  const files = [
    ...new Map(paths.flatMap((path) => filesUnder(path, options)).map((file) => [file.path, file])).values(),
  ];
  const names = new DatedNames(
    files.map(({ path, top }) => path.slice(top.length)),
    options,
  );
  const definitions = findDefinitions(files.map(({ path }) => path).filter(concernsMetadata));
  const defining = new Set(definitions.flatMap((definition) => definition.files.map(({ path }) => path)));
  const repository = options.git === undefined ? undefined : `${slashed(resolve(options.git))}/`;

  const trails: Trail[] = [];
  const withoutDate: string[] = [];
  const dated: { file: Found; date: Dated; isTable: boolean }[] = [];
  for (const file of files) {
    const { path, top, isNamed } = file;
    const isTable = !defining.has(path) && !isArchive(path);
    if (isTable && !isNamed && !isTableFile(posix.basename(path))) continue;
    const trail = isTable ? readTrailFile(shown(path), options, now) : undefined;
    if (trail) trails.push(datedTrail(trail, file, names, now));
    if (trail || (isTable && !isNamed && !holdsExport(shown(path), warnings))) continue;
    const date = dateOf(defining.has(path) ? path.replace(METADATA_FOLDER, '') : path, top, names);
    // A file that is no export at all has a worse fault than its name, and reading it says which.
    if (!date && isTable && isNamed) readPaths([path], options);
    if (date) dated.push({ file, date, isTable });
    else if (isTable || !repository || !path.startsWith(repository)) withoutDate.push(path);
  }
  if (withoutDate.length > 0) throw undated(withoutDate);

  const groups: Group[] = [];
  for (const { file, date, isTable } of dated.sort((a, b) => a.date.from - b.date.from || b.date.to - a.date.to)) {
    const group = groupFor(groups, date);
    if (isTable) group.tables.push(file.path);
    else group.metadata.add(file.path);
    if (!isTable) group.metadataRoots.add(date.carrier);
  }
  const reading = { ...options, earlier: new RepeatedLines() };
  return { snapshots: groups.map((group) => snapshotOf(group, reading, warnings, now)), trails };
}
