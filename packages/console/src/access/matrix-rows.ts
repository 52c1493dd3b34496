import { formatPermission, parsePermission } from '@permledger/api';
import { compareText } from '../words.ts';

export type Mark = 'granted' | 'muted';

/** One object, field or other subject, with a mark for each of its actions that has one. */
export interface MatrixRow {
  readonly kind: ReturnType<typeof parsePermission>['kind'];
  readonly name: string;
  readonly marks: Map<ReturnType<typeof parsePermission>['action'], Mark>;
}

export interface Matrix {
  readonly objects: MatrixRow[];
  readonly fields: MatrixRow[];
  /** One row for each permission, since these kinds have few actions or none. */
  readonly others: { readonly permission: string; readonly kind: MatrixRow['kind']; readonly mark?: Mark }[];
}

/** Arranges marked permissions by what they are about. One without a mark gets an empty row. */
export function buildMatrix(permissions: ReadonlyMap<string, Mark | undefined>): Matrix {
  const subjects = { object: new Map<string, MatrixRow>(), field: new Map<string, MatrixRow>() };
  const others: Matrix['others'] = [];
  for (const [permission, mark] of permissions) {
    const { kind, name, action } = parsePermission(permission);
    if (kind !== 'object' && kind !== 'field') {
      others.push({ permission, kind, mark });
      continue;
    }
    const row = subjects[kind].get(name) ?? { kind, name, marks: new Map() };
    subjects[kind].set(name, row);
    if (mark) row.marks.set(action, mark);
  }
  const sorted = (rows: Map<string, MatrixRow>): MatrixRow[] =>
    [...rows.values()].sort((a, b) => compareText(a.name, b.name));
  others.sort((a, b) => compareText(a.permission, b.permission));
  return { objects: sorted(subjects.object), fields: sorted(subjects.field), others };
}

/** The permissions that have a mark in these rows. */
export function markedIn(rows: readonly MatrixRow[]): Set<string> {
  return new Set(
    rows.flatMap(({ kind, name, marks }) =>
      [...marks.keys()].map((action) => formatPermission({ kind, name, action })),
    ),
  );
}
