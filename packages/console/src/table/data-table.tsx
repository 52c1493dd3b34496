import { Group, Text, TextInput } from '@mantine/core';
import { ListFilter } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { setParams, useParam } from '../location/use-address.ts';
import { Empty } from '../states/empty.tsx';
import { count } from '../words.ts';
import { type Column, filterRows, sortRows } from './columns.ts';
import { ExportButton } from './export-button.tsx';
import classes from './table.module.css';
import { VirtualTable } from './virtual-table.tsx';

interface Props<Row> {
  /** Prefixes the table's filter and order in the URL. */
  readonly id: string;
  /** Names the table for screen readers, and its exported file. */
  readonly label: string;
  /** The position that the rows answer for, which the exported file's name records. */
  readonly position: number | undefined;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  /** What it means that there are no rows. */
  readonly empty: string;
  /** Further controls for the toolbar. */
  readonly children?: ReactNode;
}

/** A table of any length that filters, sorts and exports. */
export function DataTable<Row>({ id, label, position, rows, columns, empty, children }: Props<Row>): ReactNode {
  const typed = useParam(`${id}.filter`) ?? '';
  const sort = useParam(`${id}.sort`) ?? '';
  const filter = useDeferredValue(typed);
  const sorted = useMemo(() => sortRows(rows, columns, sort), [rows, columns, sort]);
  const shown = useMemo(() => filterRows(sorted, columns, filter), [sorted, columns, filter]);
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
          <ExportButton
            label={label}
            position={position}
            columns={columns.filter(({ only }) => only !== 'shown')}
            rows={shown}
          />
        </Group>
      </Group>
      {shown.length === 0 ? (
        <Empty>{rows.length === 0 ? empty : `No row matches “${filter}”.`}</Empty>
      ) : (
        <VirtualTable
          label={label}
          rows={shown}
          columns={columns.filter(({ only }) => only !== 'exported')}
          sort={sort}
          onSort={(next) => setParams({ [`${id}.sort`]: next }, 'replace')}
        />
      )}
    </div>
  );
}
