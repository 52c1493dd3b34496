import { Table } from '@mantine/core';
import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { savedScroll, trackScroll } from '../location/scroll-memory.ts';
import { Breakable } from '../names/breakable.tsx';
import type { Column } from './columns.ts';
import classes from './table.module.css';
import { useCellFocus } from './use-cell-focus.ts';

const ROW_HEIGHT = 37;
const NARROWEST_COLUMN = '10rem';

interface Props<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  /** What chose these rows. When it changes, the table goes back to its top. */
  readonly filter: string;
  readonly sort: string;
  readonly onSort: (sort: string) => void;
}

/** A real table that draws only the rows in sight. */
export function VirtualTable<Row>({ label, rows, columns, filter, sort, onSort }: Props<Row>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  });
  const cellFocus = useCellFocus({
    scroller,
    count: rows.length,
    perPage: () => Math.max(1, (virtualizer.range?.endIndex ?? 0) - (virtualizer.range?.startIndex ?? 0) - 1),
    scrollTo: (row) => virtualizer.scrollToIndex(row, { align: 'start' }),
  });
  // Other rows, or another order, start from the top. After Back, the same rows start where the reader left them.
  const listing = JSON.stringify([label, filter, sort]);
  useLayoutEffect(() => {
    virtualizer.scrollToIndex(savedScroll(listing) ?? 0, { align: 'start' });
    return trackScroll(listing, () => virtualizer.range?.startIndex ?? 0);
  }, [virtualizer, listing]);
  // The table takes the height that is left, so that the page around it need not scroll too.
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    const scrolled = scrollY + (box.closest('main')?.scrollTop ?? 0);
    box.style.setProperty('--top', `${Math.round(box.getBoundingClientRect().top + scrolled)}px`);
  });
  const items = virtualizer.getVirtualItems();
  const above = items[0]?.start ?? 0;
  const below = virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0);
  const minWidth = `calc(${columns.map((column) => column.width ?? column.minWidth ?? NARROWEST_COLUMN).join(' + ')})`;

  return (
    <div
      ref={scroller}
      className={classes.scroller}
      tabIndex={0}
      role="group"
      aria-label={`Rows of ${label}`}
      {...cellFocus}
    >
      <Table aria-label={label} aria-rowcount={rows.length + 1} layout="fixed" stickyHeader style={{ minWidth }}>
        <Table.Thead>
          <Table.Tr aria-rowindex={1}>
            {columns.map((column) => (
              <Heading key={column.header} column={column} sort={sort} onSort={onSort} />
            ))}
          </Table.Tr>
        </Table.Thead>
        <tbody>
          {above > 0 && <tr aria-hidden style={{ height: above }} />}
          {items.map(({ index }) => (
            <tr
              key={index}
              ref={virtualizer.measureElement}
              data-index={index}
              aria-rowindex={index + 2}
              className={classes.row}
            >
              <Cells row={rows[index]} columns={columns} />
            </tr>
          ))}
          {below > 0 && <tr aria-hidden style={{ height: below }} />}
        </tbody>
      </Table>
    </div>
  );
}

function Cells<Row>({ row, columns }: { row: Row | undefined; columns: readonly Column<Row>[] }): ReactNode {
  if (row === undefined) return null;
  return columns.map(({ header, align, render, value }) => (
    <td key={header} data-align={align}>
      {render ? render(row) : <Breakable text={String(value?.(row) ?? '')} />}
    </td>
  ));
}

function Heading<Row>(props: { column: Column<Row> } & Pick<Props<Row>, 'sort' | 'onSort'>): ReactNode {
  const { header, width, align, value } = props.column;
  const ascending = props.sort === header;
  const descending = props.sort === `-${header}`;
  const next = ascending ? `-${header}` : descending ? '' : header;
  return (
    <Table.Th
      scope="col"
      className={classes.heading}
      style={{ width }}
      data-align={align}
      aria-sort={ascending ? 'ascending' : descending ? 'descending' : undefined}
    >
      {value === undefined ? (
        header
      ) : (
        <button type="button" onClick={() => props.onSort(next)}>
          {header}
          {ascending && <ArrowUp size={13} />}
          {descending && <ArrowDown size={13} />}
        </button>
      )}
    </Table.Th>
  );
}
