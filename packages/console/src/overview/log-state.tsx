import {
  COVERAGE_COLUMNS,
  coverageRows,
  type CoverageRun,
  coverageSummary,
  frozenCaveat,
  tableOf,
} from '@permledger/client';
import { Text } from '@mantine/core';
import { type ReactNode, useMemo } from 'react';
import { LastObserved } from '../coverage/last-observed.tsx';
import { type Coverage, useCoverage } from '../coverage/use-coverage.ts';
import { Verification } from '../review/verification.tsx';
import { Loaded } from '../states/loaded.tsx';
import type { Column } from '../table/columns.ts';
import { timeColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { Section } from './section.tsx';

const COLUMNS: Column<CoverageRun>[] = [
  timeColumn('From', ({ from }) => from, 'The start'),
  timeColumn('To', ({ to }) => to, 'Now'),
  { header: 'Known from', minWidth: '22rem', value: ({ how }) => how },
  { header: 'Facts', value: ({ facts }) => facts },
];

/** Whether the whole log verifies, and what it knows, whatever moment is chosen. */
export function LogState(): ReactNode {
  return (
    <Section title="The log">
      <Verification />
      <Loaded query={useCoverage()}>{(coverage) => <Known coverage={coverage} />}</Loaded>
    </Section>
  );
}

function Known({ coverage }: { coverage: Coverage }): ReactNode {
  const { followsSource } = coverage;
  const runs = useMemo(() => {
    const all = coverageSummary(coverage);
    return new Set(all.map(({ facts }) => facts)).size > 1 ? all : all.map((run) => ({ ...run, facts: 'all' }));
  }, [coverage]);
  if (!followsSource) return <Text size="sm">This org has imported nothing, so its log holds every change.</Text>;
  return (
    <DataTable
      id="coverage"
      label="Coverage"
      rows={runs}
      columns={COLUMNS}
      // The table sums up. The file holds every stretch of every kind, as the CLI's does.
      csv={() => tableOf(coverageRows(coverage), COVERAGE_COLUMNS)}
      empty="No source has told anything yet."
    >
      <Text size="xs" c="dimmed">
        What the log knows of the org that it follows. <LastObserved coverage={coverage} />. {frozenCaveat(coverage)}
      </Text>
    </DataTable>
  );
}
