import { sourcesOf } from '../features/sources/state.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet } from '../org/records.ts';
import { ALL_POSITIONS, type Position } from '../time/moment.ts';

// An import says whether it had a set's file: by the detail `fromFile`, or by `SetFilesNoted`. Release 0.1.0 said
// neither, so its sets count as known from a file only where its events show something that its exports could not give.

/** Whether an imported set is known only as far as exports had rows and columns for it. */
export function lacksFile(state: OrgReader, set: PermissionSet, position: Position): boolean {
  const noted = sourcesOf(state).withoutFile.get(set.id)?.at(position);
  if (noted !== undefined) return noted;
  const details = set.details.at(position);
  // What a command put into a set is known, whichever import has added to it since.
  if (!details || details.fromFile || details.contentsUnknown || !set.details.first?.imported) return false;
  return !showsFile(state, set, position);
}

function showsFile(state: OrgReader, set: PermissionSet, position: Position): boolean {
  if (set.kind === 'group' || firstSignOfFile(state, set) <= position) return true;
  const { commits } = state;
  const known =
    set.details.steadySince(position, (each) => each !== undefined && !each.contentsUnknown) ?? set.createdAt;
  if (known > commits.head) return false;
  const commit = { from: commits.startOf(known), to: commits.endOf(known) + 1 };
  if (sourcesOf(state).gitCommit.changesIn(commit).length > 0) return true;
  // An import made the sets of its files before any of its rows.
  return known === set.createdAt && known <= lastMadeFromFile(state, commit.from, commit.to - 1);
}

/** Its first setting, which no export gives, or its first grants that only a file could have. */
export function firstSignOfFile(state: OrgReader, { id, settings }: PermissionSet): Position {
  const setting = settings.values().next().value?.value.changesIn(ALL_POSITIONS)[0];
  return Math.min(setting ?? Infinity, sourcesOf(state).grantsFromFile.get(id) ?? Infinity);
}

/** By the start of a commit. Only the commits of 0.1.0 are asked about, so none of them is ever rolled back. */
const lastByCommit = new WeakMap<OrgReader, Map<Position, Position>>();

/** The position at which the commit made its last set that must have had a file, or 0. */
function lastMadeFromFile(state: OrgReader, start: Position, end: Position): Position {
  let known = lastByCommit.get(state);
  if (!known) lastByCommit.set(state, (known = new Map()));
  let last = known.get(start);
  if (last === undefined) {
    const isFromFile = (set: PermissionSet): boolean => {
      const { imported, contentsUnknown, licenseId } = set.details.first ?? {};
      if (set.createdAt < start || set.createdAt > end || !imported || contentsUnknown) return false;
      // A row's licence was added after the set was made.
      return set.kind === 'group' || licenseId !== undefined || firstSignOfFile(state, set) <= end;
    };
    known.set(start, (last = state.allSets.findLast(isFromFile)?.createdAt ?? 0));
  }
  return last;
}
