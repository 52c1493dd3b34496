import { Button } from '@mantine/core';
import { toCsv } from '@permledger/client';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Column } from './columns.ts';

/** Without it, Excel reads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const DOWNLOAD_START_MS = 60_000;

interface Props<Row> {
  readonly label: string;
  readonly position: number | undefined;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
}

export function ExportButton<Row>({ label, position, columns, rows }: Props<Row>): ReactNode {
  function download(): void {
    const csv = toCsv([
      columns.map(({ header }) => header),
      ...rows.map((row) => columns.map(({ value }) => value(row))),
    ]);
    const name = position === undefined ? label : `${label} at position ${position}`;
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, csv], { type: 'text/csv;charset=utf-8' }));
    link.download = `${name.replace(/[^\p{L}\p{N}_.@]+/gu, '-')}.csv`;
    link.click();
    // Some browsers read the file only after the click has returned.
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
  }

  return (
    <Button
      size="xs"
      variant="default"
      leftSection={<Download size={14} />}
      aria-label={`Export CSV: ${label}`}
      disabled={rows.length === 0}
      onClick={download}
    >
      Export CSV
    </Button>
  );
}
