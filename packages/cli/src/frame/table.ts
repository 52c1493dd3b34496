import { cellsOf, type Columns, inertLine } from '@permledger/client';
import stringWidth from 'string-width';
import textTable from 'text-table';

export function toTable<Row>(rows: readonly Row[], columns: Columns<Row>): string {
  const headings = Object.keys(columns).map((heading) => heading.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase());
  const body = rows.map((row) => cellsOf(row, columns).map((cell) => inertLine(String(cell ?? ''))));
  return `${textTable([headings, ...body], { stringLength: stringWidth })}\n`;
}
