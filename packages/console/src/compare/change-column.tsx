import { Minus, Plus } from 'lucide-react';
import { Tag } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';

export const CHANGE_COLUMN: Column<{ change: 'gained' | 'lost' }> = {
  header: 'Change',
  width: '6.5rem',
  isStatus: true,
  value: ({ change }) => change,
  render: ({ change }) =>
    change === 'gained' ? (
      <Tag tone="good">
        <Plus size={12} strokeWidth={3} /> Gained
      </Tag>
    ) : (
      <Tag tone="bad">
        <Minus size={12} strokeWidth={3} /> Lost
      </Tag>
    ),
};
