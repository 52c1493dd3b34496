import { Button } from '@mantine/core';
import { type Cell, toCsv } from '@permledger/client';
import { Download, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAnswer } from '../states/answer.ts';
import { useZone } from '../time/use-zone.ts';
import { exportName, exportNotes } from './export-files.ts';
import { saveFile } from './save-file.ts';

/** Without it, Excel reads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

interface Props {
  readonly label: string;
  readonly filter: string;
  readonly csv: () => Cell[][];
}

/** Offers a table as CSV, and beside it the notes that a reader of that file should have. */
export function ExportButtons({ label, filter, csv }: Props): ReactNode {
  const answer = useAnswer();
  const name = exportName(label, answer, useZone());
  return (
    <>
      {answer.notes?.[0] && (
        <Button
          size="xs"
          variant="default"
          leftSection={<TriangleAlert size={14} />}
          aria-label={`Export notes: ${label}`}
          onClick={() => download(`${name}.notes.txt`, 'text/plain', exportNotes(label, answer, filter))}
        >
          Export notes
        </Button>
      )}
      <Button
        size="xs"
        variant="default"
        leftSection={<Download size={14} />}
        aria-label={`Export CSV: ${label}`}
        onClick={() => download(`${name}.csv`, 'text/csv', toCsv(csv()))}
      >
        Export CSV
      </Button>
    </>
  );
}

function download(name: string, type: string, text: string): void {
  saveFile(name, new Blob([BYTE_ORDER_MARK, text], { type: `${type};charset=utf-8` }));
}
