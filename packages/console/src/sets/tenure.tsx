import type { Tenure } from '@permledger/api';
import type { ReactNode } from 'react';
import { Tag, type Tone } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { attributionColumns, timeColumn } from '../table/common-columns.tsx';
import type { Bar } from '../time/bars.tsx';

export const STATUSES: Readonly<Record<Tenure['status'], { word: string; tone: Tone; look: Bar['look'] }>> = {
  'in-force': { word: 'In force', tone: 'good', look: 'held' },
  scheduled: { word: 'Scheduled', tone: 'warning', look: 'coming' },
  expired: { word: 'Expired', tone: 'plain', look: 'ended' },
  revoked: { word: 'Revoked', tone: 'plain', look: 'ended' },
};

export function Status({ status }: Pick<Tenure, 'status'>): ReactNode {
  return <Tag tone={STATUSES[status].tone}>{STATUSES[status].word}</Tag>;
}

export function tenureColumns<Row extends Tenure>(): Column<Row>[] {
  return [
    {
      header: 'Status',
      width: '6.5rem',
      value: ({ status }) => STATUSES[status].word,
      render: ({ status }) => <Status status={status} />,
    },
    timeColumn('From', ({ from }) => from),
    timeColumn('Until', ({ to }) => to, 'No end'),
    ...attributionColumns<Row>('Granted by', ({ granted }) => granted),
  ];
}
