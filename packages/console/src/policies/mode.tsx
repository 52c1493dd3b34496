import type { Item } from '@permledger/client';
import { Ban, Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { Tag } from '../states/notice.tsx';

export function Mode({ mode }: Pick<Item<'policies'>, 'mode'>): ReactNode {
  return mode === 'forbid' ? (
    <Tag>
      <Ban size={12} /> Forbid
    </Tag>
  ) : (
    <Tag>
      <Eye size={12} /> Watch
    </Tag>
  );
}
