import type { AnswerOf, HistoryEvent, routes } from '@permledger/api';
import { type Columns, COVERAGE_COLUMNS, coverageRows, EVENT_COLUMNS } from '@permledger/client';
import type { Position } from '@permledger/domain';
import { mayBeIncomplete } from '@permledger/domain/access';
import { coverageDuring } from '../coverage/routes.ts';
import { historyEventOf } from '../history/describe.ts';
import { Citations, eventsAt, mayBeProven, type NoteAbout } from './citations.ts';
import type { PackWriter, Table } from './pack-writer.ts';
import type { Scope } from './scope.ts';
import { changes, CREDITED_CHANGE_COLUMNS } from './tables/changes.ts';
import { HOLDER_COLUMNS, type HolderCount, holders } from './tables/holders.ts';
import {
  DEFINED_POLICY_COLUMNS,
  EXCEPTION_COLUMNS,
  exceptions,
  policies,
  policyChanges,
  VIOLATION_COLUMNS,
  violations,
} from './tables/policies.ts';
import { population, POPULATION_COLUMNS } from './tables/population.ts';
import { SOURCE_COLUMNS, sources } from './tables/sources.ts';

type TableName =
  | 'population'
  | 'holders'
  | 'changes'
  | 'policies'
  | 'policyChanges'
  | 'violations'
  | 'exceptions'
  | 'coverage'
  | 'sources'
  | 'notes'
  | 'events';

/** What the CSV files of a pack hold. */
export interface Contents {
  readonly tables: Readonly<Record<TableName, Table>>;
  readonly holderCounts: readonly HolderCount[];
  readonly unexcused: number;
  readonly coverage: AnswerOf<typeof routes.coverage>;
  readonly notes: readonly NoteAbout[];
  /** The cited events that get a proof. */
  readonly proven: readonly Position[];
}

const NOTE_COLUMNS: Columns<NoteAbout> = {
  code: ({ note }) => note.code,
  mayBeIncomplete: ({ note }) => (mayBeIncomplete(note) ? 'yes' : 'no'),
  note: ({ note }) => note.message,
  about: ({ about }) => about.join(', '),
};

export async function writeTables(scope: Scope, pack: PackWriter): Promise<Contents> {
  const { view, period } = scope;
  const cited = new Citations();
  const holderCounts: HolderCount[] = [];
  const proven: Position[] = [];
  const coverage = coverageDuring(view, period.from.instant, period.to.instant);
  const broken = await violations(scope, cited);

  async function* citedEvents(): AsyncGenerator<HistoryEvent> {
    for await (const event of eventsAt(view, cited.positions)) {
      if (mayBeProven(event)) proven.push(event.position);
      yield await historyEventOf(view, event);
    }
  }

  const tables = {
    population: await pack.table('population.csv', POPULATION_COLUMNS, population(scope, cited)),
    holders: await pack.table('holders.csv', HOLDER_COLUMNS, holders(scope, cited, holderCounts)),
    changes: await pack.table('changes.csv', CREDITED_CHANGE_COLUMNS, changes(scope, cited)),
    policies: await pack.table('policies.csv', DEFINED_POLICY_COLUMNS, policies(scope, cited)),
    policyChanges: await pack.table('policy-changes.csv', EVENT_COLUMNS, policyChanges(scope, cited)),
    violations: await pack.table('violations.csv', VIOLATION_COLUMNS, broken),
    exceptions: await pack.table('exceptions.csv', EXCEPTION_COLUMNS, exceptions(scope, cited)),
    coverage: await pack.table('coverage.csv', COVERAGE_COLUMNS, coverageRows(coverage)),
    sources: await pack.table('sources.csv', SOURCE_COLUMNS, sources(scope, cited)),
    // These two come last, since they gather what the others cited.
    notes: await pack.table('notes.csv', NOTE_COLUMNS, cited.notes),
    events: await pack.table('events.csv', EVENT_COLUMNS, citedEvents()),
  };
  const unexcused = broken.filter(({ exception }) => !exception).length;
  return { tables, holderCounts, unexcused, coverage, notes: cited.notes, proven };
}
