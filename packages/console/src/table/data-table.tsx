import { Group, Text, TextInput } from '@mantine/core';
import type { Cell } from '@permledger/client';
import { ListFilter } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { setParams, useParam } from '../location/use-address.ts';
import { emptyText, useAnswer } from '../states/answer.ts';
import { Empty } from '../states/empty.tsx';
import { useZone } from '../time/use-zone.ts';
import { count } from '../words.ts';
import { type Column, rowFilter, sortRows } from './columns.ts';
import { ExportButtons } from './export-buttons.tsx';
import classes from './table.module.css';
import { VirtualTable } from './virtual-table.tsx';

interface Props<Row> {
  /** Prefixes the table's filter and order in the URL. */
  readonly id: string;
  /** Names the table for screen readers, and its exported file. */
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  /** The rows as a spreadsheet, headings first. Use the columns that the client shares with the CLI. */
  readonly csv: (rows: readonly Row[]) => Cell[][];
  /** What it means that there are no rows. */
  readonly empty: string;
  /** Further controls for the toolbar. */
  readonly children?: ReactNode;
}

/** A table of any length that filters, sorts and exports. */
export function DataTable<Row extends object>({
  id,
  label,
  rows,
  columns,
  csv,
  empty,
  children,
}: Props<Row>): ReactNode {
  const typed = useParam(`${id}.filter`) ?? '';
  const sort = useParam(`${id}.sort`) ?? '';
  const filter = useDeferredValue(typed);
  const sorted = useMemo(() => sortRows(rows, columns, sort), [rows, columns, sort]);
  const answer = useAnswer();
  const zone = useZone();
  const filterRows = useMemo(() => rowFilter(columns, zone), [columns, zone]);
  const shown = useMemo(() => filterRows(sorted, filter), [filterRows, sorted, filter]);
  const total = count(rows.length, 'row');

  return (
    <div className={classes.card}>
      <Group className={classes.toolbar} gap="sm">
        <TextInput
          size="xs"
          w={180}
          type="search"
          aria-label={`Filter ${label}`}
          placeholder="Filter"
          leftSection={<ListFilter size={14} />}
          value={typed}
          onChange={(event) => setParams({ [`${id}.filter`]: event.currentTarget.value }, 'replace')}
        />
        {children}
        <Group gap="sm" ml="auto" wrap="nowrap">
          <Text size="xs" c="dimmed" role="status">
            {shown.length === rows.length ? total : `${shown.length.toLocaleString('en')} of ${total}`}
          </Text>
          <ExportButtons label={label} filter={filter} csv={() => csv(shown)} />
        </Group>
      </Group>
      {shown.length === 0 ? (
        <Empty>{rows.length === 0 ? emptyText(answer, empty) : `No row matches “${filter}”.`}</Empty>
      ) : (
        <VirtualTable
          label={label}
          rows={shown}
          columns={columns}
          filter={filter}
          sort={sort}
          onSort={(next) => setParams({ [`${id}.sort`]: next }, 'replace')}
        />
      )}
    </div>
  );
}
