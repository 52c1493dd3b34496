import type { Shape } from './plan.ts';

/** One entry of the answer to `query?columns=true`, from which the sf CLI lays out its table. */
export interface ColumnMetadata {
  readonly columnName: string;
  readonly displayName: string;
  readonly aggregate: boolean;
  readonly joinColumns: readonly ColumnMetadata[];
}

export function columnMetadata(shape: Shape): ColumnMetadata[] {
  return [...shape.members].map(([columnName, member]) => {
    const column = { columnName, displayName: columnName };
    if (member.kind === 'parent') return { ...column, aggregate: false, joinColumns: columnMetadata(member.shape) };
    if (member.kind === 'children')
      return { ...column, aggregate: true, joinColumns: columnMetadata(member.plan.shape) };
    const displayName = member.expression && /^expr\d+$/.test(columnName) ? member.expression : columnName;
    return { columnName, displayName, aggregate: member.expression !== undefined, joinColumns: [] };
  });
}
