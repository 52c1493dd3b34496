import type { Answer } from '../types.ts';
import type { Columns } from './columns.ts';

/** A set or a permission, and who of the two has it. */
export interface ComparedRow {
  readonly kind: Answer<'compare'>['sets'][number]['kind'] | 'permission';
  readonly name: string;
  readonly heldBy: string;
  readonly via?: string | undefined;
}

export function comparedRows(answer: Answer<'compare'>): ComparedRow[] {
  const nameOf = { first: answer.first, second: answer.second, both: 'both' };
  return [
    ...answer.sets.map(({ kind, name, heldBy, sessionBased }) => ({
      kind,
      name,
      heldBy: nameOf[heldBy],
      via: sessionBased ? 'a session' : undefined,
    })),
    ...answer.permissions.map(({ permission, heldBy, via }) => ({
      kind: 'permission' as const,
      name: permission,
      heldBy: nameOf[heldBy],
      via: via.join(', '),
    })),
  ];
}

export const COMPARED_COLUMNS: Columns<ComparedRow> = {
  kind: (row) => row.kind,
  name: (row) => row.name,
  heldBy: (row) => row.heldBy,
  via: (row) => row.via,
};
