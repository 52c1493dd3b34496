import type { AssignmentPeriod } from '@permledger/api';
import type { ReactNode } from 'react';
import { Tag, type Tone } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { attributionColumns, timeColumn } from '../table/common-columns.tsx';
import type { Bar } from '../time/bars.tsx';

export const STATUSES: Readonly<Record<AssignmentPeriod['status'], { word: string; tone: Tone; look: Bar['look'] }>> = {
  'in-force': { word: 'In force', tone: 'good', look: 'held' },
  scheduled: { word: 'Scheduled', tone: 'warning', look: 'coming' },
  expired: { word: 'Expired', tone: 'plain', look: 'ended' },
  revoked: { word: 'Revoked', tone: 'plain', look: 'ended' },
};

type Held = Pick<AssignmentPeriod, 'status'> & { readonly kind?: string };

export function statusWord({ status, kind }: Held): string {
  return kind === 'profile' && status === 'revoked' ? 'Replaced' : STATUSES[status].word;
}

export function Status({ of }: { of: Held }): ReactNode {
  return <Tag tone={STATUSES[of.status].tone}>{statusWord(of)}</Tag>;
}

export const STATUS_COLUMN: Column<Held> = {
  header: 'Status',
  width: '6.5rem',
  isStatus: true,
  value: statusWord,
  render: (row) => <Status of={row} />,
};

export function assignmentColumns<Row extends AssignmentPeriod>(): Column<Row>[] {
  return [
    timeColumn('From', ({ from }) => from),
    timeColumn('Until', ({ to }) => to, 'No end'),
    ...attributionColumns<Row>('Granted by', ({ granted }) => granted),
  ];
}
