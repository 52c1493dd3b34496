import { finalLeaderOf } from '../access/leaders.ts';
import type { Note } from '../access/note.ts';
import { listed } from '../events/words.ts';
import { FACT_KINDS, FACT_NOUN, type FactKind, factOf, HOLDER_FACTS } from '../features/sources/facts.ts';
import { followsSource, isImportedSet, sourcesOf } from '../features/sources/state.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { formatInstant, type Instant, type Moment } from '../time/moment.ts';
import { type ExpiryDoubt, expiryDoubts, type Question } from './expiries.ts';
import { type Stretch, stretchesDuring } from './stretches.ts';
import { droppedColumnNotes } from './unknown-contents.ts';

/** What an answer rests on. */
export interface Dependence extends Question {
  readonly kinds: readonly FactKind[];
  /** Kinds of which more knowledge could only add access, for an answer that is "allowed" already. */
  readonly onlyIfKnown?: readonly FactKind[];
}

/** The kinds of fact about sets that decide who gives this permission, or without one, any permission. */
export function contentFacts(
  state: OrgReader,
  permission: Permission | undefined,
  sets: readonly PermissionSet[],
): FactKind[] {
  const groups: FactKind[] = sets.some((set) => set.kind === 'group' && isImportedSet(set)) ? ['groups'] : [];
  if (!permission)
    return [...groups, ...FACT_KINDS.filter((kind) => kind !== 'groups' && !HOLDER_FACTS.includes(kind))];
  const deciding = finalLeaderOf(state, permission, Infinity);
  const implied = deciding.impliedBy === state.permissions.modifyAllData;
  return [...groups, factOf(deciding), ...(implied ? [factOf(state.permissions.modifyAllData)] : [])];
}

/** For an answer about all users, at a moment or over a period. */
export function orgCoverageNotes(
  state: OrgReader,
  permission: Permission | undefined,
  from: Moment,
  to: Moment = from,
): Note[] {
  if (!followsSource(state)) return [];
  const notes = coverageNotes(
    state,
    { kinds: [...HOLDER_FACTS, ...contentFacts(state, permission, state.sets.group.all)], permission },
    from,
    to,
  );
  return permission ? [...notes, ...droppedColumnNotes(state, permission, to.position)] : notes;
}

/** Says what is not known, or only inferred, of these kinds of fact from one moment to another. */
export function coverageNotes(
  state: OrgReader,
  { kinds, onlyIfKnown = [], ...question }: Dependence,
  from: Moment,
  to: Moment = from,
): Note[] {
  if (!followsSource(state)) return [];
  const unknown = new Gaps();
  const between = new Gaps();
  const trail = new Gaps();
  for (const kind of [...kinds, ...onlyIfKnown]) {
    for (const stretch of stretchesDuring(state, kind, instantOf(state, from), instantOf(state, to))) {
      if (stretch.known === 'unknown' && kinds.includes(kind)) unknown.add(kind, stretch);
      if (stretch.known === 'between' || (stretch.known === 'snapshot' && stretch.snapshot?.keptMissing))
        between.add(kind, stretch);
      if (stretch.known === 'trail') trail.add(kind, stretch);
    }
  }
  const doubtsOf = (gap: Gap): ExpiryDoubt[] =>
    gap.kinds.includes('assignments') ? expiryDoubts(state, trail.of('assignments'), question, from, to) : [];
  return [
    ...unknown.bySpan().map(notCovered),
    ...between.bySpan().map(betweenObservations),
    ...trail.bySpan().map((gap) => reconstructed(gap, doubtsOf(gap))),
    ...(kinds.length > 0 ? lateChangeNotes(state, from, to) : []),
  ];
}

/**
 * For an answer which says that someone has access. A frozen user has none. Most exports lack UserLogin, so for those it
 * is the coverage that says so: a note on every "allowed" would teach people to skip notes.
 */
export function frozenUnknownNotes(state: OrgReader, from: Moment, to: Moment = from): Note[] {
  if (!followsSource(state)) return [];
  if (
    !stretchesDuring(state, 'users', from.instant, to.instant).some(({ snapshot }) => snapshot?.lacksFrozen === 'live')
  )
    return [];
  const message = 'The sync could not read which users are frozen, so a frozen user may count as having access.';
  return [{ code: 'FROZEN_UNKNOWN', message }];
}

/** A position can lie before a snapshot of the same millisecond. */
function instantOf(state: OrgReader, { position, instant }: Moment): Instant {
  const { commits } = state;
  const later = sourcesOf(state).changes.since(commits.atInstant(instant).position) ?? 0;
  return later > position && commits.atPosition(later).instant === instant ? instant - 1 : instant;
}

interface Gap {
  readonly kinds: FactKind[];
  readonly stretches: readonly Stretch[];
  readonly first: Stretch;
  readonly last: Stretch;
}

/** Gathers stretches, so that kinds which share their first and last get one note. */
class Gaps {
  readonly #byKind = new Map<FactKind, Stretch[]>();

  add(kind: FactKind, stretch: Stretch): void {
    const stretches = this.#byKind.get(kind);
    if (stretches) stretches.push(stretch);
    else this.#byKind.set(kind, [stretch]);
  }

  of(kind: FactKind): readonly Stretch[] {
    return this.#byKind.get(kind) ?? [];
  }

  bySpan(): Gap[] {
    const gaps = new Map<string, Gap>();
    for (const [kind, stretches] of this.#byKind) {
      const [first, last] = [stretches[0], stretches.at(-1)] as [Stretch, Stretch];
      const key = `${first.from} ${last.to}`;
      const gap = gaps.get(key);
      if (gap) gap.kinds.push(kind);
      else gaps.set(key, { kinds: [kind], stretches, first, last });
    }
    return [...gaps.values()];
  }
}

function nouns({ kinds }: Gap): string {
  return listed(
    kinds.map((kind) => FACT_NOUN[kind]),
    FACT_KINDS.length,
  );
}

function fields(
  { kinds }: Gap,
  from: Instant | undefined,
  to: Instant | undefined,
): Pick<Note, 'kinds' | 'from' | 'to'> {
  const text = (instant: Instant | undefined): string | undefined =>
    Number.isFinite(instant) ? formatInstant(instant as Instant) : undefined;
  return { kinds, from: text(from), to: text(to) };
}

function notCovered(gap: Gap): Note {
  const span = fields(gap, gap.first.from, gap.last.to);
  return {
    code: 'NOT_COVERED',
    message: `Not known: no source tells the ${nouns(gap)} ${spanInWords(span)}.`,
    ...span,
  };
}

function spanInWords({ from, to }: Pick<Note, 'from' | 'to'>): string {
  if (from && to) return `from ${from} to ${to}`;
  if (to) return `before ${to}`;
  return from ? `since ${from}` : 'at any time';
}

function betweenObservations(gap: Gap): Note {
  const { first, last } = gap;
  // The audit trail may have carried on from the snapshot for a while.
  const isAfterTrail = first.known === 'between' && first.from - 1 > (first.snapshot?.time ?? Infinity);
  const span = fields(
    gap,
    isAfterTrail ? first.from - 1 : first.snapshot?.time,
    last.known === 'snapshot' ? last.from : last.next,
  );
  let message = `The ${nouns(gap)} were last seen at ${span.from}. Changes since then are not known.`;
  if (!span.to && first.snapshot?.time !== last.snapshot?.time) {
    message = `For some of the time since ${span.from}, the ${nouns(gap)} are known only from snapshots. Changes after ${formatInstant(last.from - 1)} are not known.`;
  } else if (isAfterTrail && !span.to) {
    const seenAt = formatInstant(first.snapshot?.time ?? first.from);
    message = `The ${nouns(gap)} were last seen at ${seenAt}, and the audit trail was read up to ${span.from}. Changes since then are not known.`;
  } else if (last.known === 'snapshot' && first === last) {
    message = `The export of ${span.from} was not mirrored, so ${nouns(gap)} that it lacks still count.`;
  } else if (span.to && isAfterTrail) {
    message = `The audit trail ends at ${span.from}, and the ${nouns(gap)} are next known from a snapshot of ${formatInstant(first.to)}. A change in between shows only then.`;
  } else if (span.to) {
    message = `The ${nouns(gap)} are known from snapshots of ${span.from} and ${span.to}${gap.stretches.length > 1 ? ', and of times between' : ''}. A change shows only at the next snapshot, and one that was undone before it does not show.`;
  }
  return { code: 'BETWEEN_OBSERVATIONS', message, ...span };
}

const EXPIRY_DOUBTS: Readonly<Record<ExpiryDoubt, string>> = {
  missing: ' Not known: an assignment from before the trail that has since expired would be missing.',
  outlived: ' Not known: an assignment whose expiry no source states may have ended earlier.',
};

function reconstructed(gap: Gap, doubts: readonly ExpiryDoubt[]): Note {
  const span = fields(gap, gap.first.from, gap.last.to - 1);
  const notUnderstood = gap.stretches.reduce(
    (sum, stretch) => sum + (stretch.notUnderstood ?? 0),
    gap.first.notUnderstoodBefore ?? 0,
  );
  const trailEnds = gap.stretches.find(({ snapshot }) => snapshot?.trailEnds)?.snapshot?.trailEnds;
  const rest = trailEnds
    ? ` The trail ends at ${trailEnds}, before the snapshot, so a change between the two shows as older than it is.`
    : '';
  const rows =
    notUnderstood === 0
      ? 'Every row was understood'
      : `${notUnderstood} of its rows ${notUnderstood === 1 ? 'was' : 'were'} not understood`;
  const expired = doubts.map((doubt) => EXPIRY_DOUBTS[doubt]).join('');
  const message = `This answer rests on the Setup Audit Trail from ${span.from} to ${span.to}. ${rows}.${rest}${expired}`;
  return {
    code: 'RECONSTRUCTED',
    message,
    ...span,
    notUnderstood,
    trailEnds,
    expiriesUnknown: doubts.length > 0 || undefined,
  };
}

/** A change that could not be dated back is missing from the time between when it happened and its commit. */
function lateChangeNotes(state: OrgReader, from: Moment, to: Moment): Note[] {
  const { occurrences } = sourcesOf(state);
  if (occurrences.changedAt <= from.position) return [];
  const late = occurrences
    .changesIn({ from: from.position + 1, to: state.commits.head + 1 })
    .filter((position) => (occurrences.at(position) as Instant) <= to.instant);
  const last = late.at(-1);
  if (last === undefined) return [];
  const since = formatInstant(
    late.reduce((earliest, position) => Math.min(earliest, occurrences.at(position) as Instant), Infinity),
  );
  const until = formatInstant(state.commits.atPosition(last).instant);
  const changes = late.length === 1 ? 'A change' : `${late.length} changes`;
  const message = `${changes} made in Salesforce from ${since} on could be recorded only later, by ${until}, so answers for the time between may be wrong.`;
  return [{ code: 'NOT_COVERED', message, from: since, to: until }];
}
