import { FACT_NOUN } from '@permledger/domain';
import type { Answer } from '../types.ts';
import type { Columns } from './columns.ts';

type Coverage = Answer<'coverage'>;
type Kind = Coverage['kinds'][number]['kind'];
type Stretch = Coverage['kinds'][number]['stretches'][number];

export function coverageRows({ kinds }: Coverage): (Stretch & { kind: Kind })[] {
  return kinds.flatMap(({ kind, stretches }) => stretches.map((stretch) => ({ kind, ...stretch })));
}

export const COVERAGE_COLUMNS: Columns<Stretch & { kind: Kind }> = {
  kind: (row) => row.kind,
  from: (row) => row.from,
  to: (row) => row.to,
  known: (row) => row.known,
  source: (row) => row.source,
  notUnderstood: (row) => row.notUnderstood,
  frozenUnknown: (row) => (row.frozenUnknown ? 'yes' : undefined),
};

/** Stretches in a row that are known in the same way, for the kinds of fact that share them all. */
export interface CoverageRun {
  readonly facts: string;
  readonly from: string | null;
  readonly to: string | null;
  readonly known: Exclude<Stretch['known'], 'snapshot'>;
  readonly how: string;
}

export const COVERAGE_SUMMARY_COLUMNS: Columns<CoverageRun> = {
  facts: (run) => run.facts,
  from: (run) => run.from ?? 'the start',
  to: (run) => run.to ?? 'now',
  known: (run) => run.how,
};

/** The coverage as a person would sum it up: a year of nightly exports is one row. */
export function coverageSummary({ kinds }: Coverage): CoverageRun[] {
  const alike = new Map<string, { nouns: string[]; runs: Omit<CoverageRun, 'facts'>[] }>();
  for (const { kind, stretches } of kinds) {
    const runs = runsOf(stretches);
    const key = JSON.stringify(runs);
    const known = alike.get(key);
    if (known) known.nouns.push(FACT_NOUN[kind]);
    else alike.set(key, { nouns: [FACT_NOUN[kind]], runs });
  }
  return [...alike.values()].flatMap(({ nouns, runs }) => runs.map((run) => ({ facts: nouns.join(', '), ...run })));
}

function runsOf(stretches: readonly Stretch[]): Omit<CoverageRun, 'facts'>[] {
  const groups: { known: CoverageRun['known']; parts: Stretch[] }[] = [];
  for (const [index, stretch] of stretches.entries()) {
    const last = groups.at(-1);
    const isAfterLast = stretch.known === 'between' && stretch.to === null;
    // A snapshot belongs to the run that it ends, or else to the one that it starts.
    const continues =
      stretch.known === 'snapshot'
        ? last?.known === 'between' || last?.known === 'trail'
        : last?.known === stretch.known;
    if (last && continues && !isAfterLast) last.parts.push(stretch);
    else if (stretch.known !== 'snapshot') groups.push({ known: stretch.known, parts: [stretch] });
    else groups.push({ known: stretches[index + 1]?.known === 'trail' ? 'trail' : 'between', parts: [stretch] });
  }
  return groups.map(({ known, parts }) => {
    const end = parts.at(-1) as Stretch;
    return {
      from: parts[0]?.from ?? null,
      to: end.known === 'snapshot' ? end.from : end.to,
      known,
      how: inWords(known, parts),
    };
  });
}

function inWords(known: CoverageRun['known'], parts: readonly Stretch[]): string {
  const snapshots = parts.filter((part) => part.known === 'snapshot').length;
  const counted = snapshots === 1 ? '1 snapshot' : `${snapshots} snapshots`;
  if (known === 'between') {
    if (parts[0]?.to === null) return 'not known: changes since the last observation';
    return snapshots === parts.length ? counted : `${counted}; changes between snapshots are not known`;
  }
  if (known !== 'trail')
    return { unknown: 'not known', commands: "the ledger's own commands", files: 'metadata files', git: 'git history' }[
      known
    ];
  const missed = parts.reduce((sum, part) => sum + (part.notUnderstood ?? 0), 0);
  return `audit trail${snapshots > 0 ? ` and ${counted}` : ''}; ${missed} ${missed === 1 ? 'row' : 'rows'} not understood`;
}

/** A sentence for beneath the summary, if some snapshot of users did not tell who is frozen. */
export function frozenCaveat({ kinds }: Coverage): string | undefined {
  const untold = kinds.flatMap(({ stretches }) => stretches.filter(({ frozenUnknown }) => frozenUnknown));
  const [first, last] = [untold[0], untold.at(-1)];
  if (!first || !last) return undefined;
  return `Who is frozen is not known between ${first.from} and ${last.to ?? 'now'}, where users came without UserLogin.`;
}
