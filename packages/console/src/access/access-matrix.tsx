import { formatPermission, PERMISSION_KINDS } from '@permledger/api';
import type { Cell as CsvCell } from '@permledger/client';
import { Check, Minus, VolumeOff } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useParam } from '../location/use-address.ts';
import { Name } from '../names/links.tsx';
import type { Tab } from '../shell/page.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';
import { spaced } from '../words.ts';
import classes from './matrix.module.css';
import { type Mark, markedIn, type Matrix, type MatrixRow } from './matrix-rows.ts';

export interface MatrixProps {
  /** Whose permissions these are. */
  readonly owner: string;
  readonly matrix: Matrix;
  /** The export of the permissions in the rows on show. */
  readonly csv: (shown: ReadonlySet<string>) => CsvCell[][];
  /** What a cell does when it is chosen. It must keep its identity between renders. */
  readonly onCell?: (permission: string) => void;
  /** Further controls for the toolbar. */
  readonly tools?: ReactNode;
}

const MATRIX_PARTS = ['objects', 'fields', 'others'] as const;
type Part = (typeof MATRIX_PARTS)[number];

const LABELS = { objects: 'Objects', fields: 'Fields', others: 'Other permissions' };
const WORDS = { granted: 'yes', muted: 'muted', none: 'no' };
const ICONS = { granted: Check, muted: VolumeOff, none: Minus };

/** A tab for each part of a matrix. */
export function matrixTabs(matrix: Matrix | undefined, panel: (part: Part) => ReactNode): Tab[] {
  return MATRIX_PARTS.map((id) => ({ id, label: LABELS[id], count: matrix?.[id].length, panel: panel(id) }));
}

export function MatrixLegend({ marks }: { marks: readonly Mark[] }): ReactNode {
  return marks.map((mark) => {
    const Icon = ICONS[mark];
    return (
      <span key={mark} className={classes.legend}>
        <span className={classes.cell} data-mark={mark}>
          <Icon size={12} />
        </span>
        {spaced(mark)}
      </span>
    );
  });
}

export function AccessMatrix({ part, owner, matrix, csv, onCell, tools }: MatrixProps & { part: Part }): ReactNode {
  const columns = useMemo(
    () => ({
      objects: subjectColumns('object', onCell),
      fields: subjectColumns('field', onCell),
      others: otherColumns(onCell),
    }),
    [onCell],
  );
  const table = {
    id: part,
    label: `${LABELS[part]} of ${owner}`,
    empty: `The ledger holds no ${part === 'others' ? 'other' : part.slice(0, -1)} permissions for ${owner} at this moment.`,
    children: tools,
  };
  return part === 'others' ? (
    <DataTable
      {...table}
      rows={matrix.others}
      columns={columns.others}
      csv={(rows) => csv(new Set(rows.map(({ permission }) => permission)))}
    />
  ) : (
    <DataTable {...table} rows={matrix[part]} columns={columns[part]} csv={(rows) => csv(markedIn(rows))} />
  );
}

function subjectColumns(kind: 'object' | 'field', onCell: MatrixProps['onCell']): Column<MatrixRow>[] {
  return [
    // Every column has a width, so that spare room is shared out and the cells stay near their names.
    { header: spaced(kind), width: kind === 'object' ? '15rem' : '24rem', value: ({ name }) => name },
    ...PERMISSION_KINDS[kind].map((action): Column<MatrixRow> => ({
      header: spaced(action),
      width: kind === 'object' ? '4.75rem' : '8rem',
      align: 'center',
      isStatus: true,
      value: ({ marks }) => WORDS[marks.get(action) ?? 'none'],
      render: ({ name, marks }) => (
        <Cell permission={formatPermission({ kind, name, action })} mark={marks.get(action)} onCell={onCell} />
      ),
    })),
  ];
}

function otherColumns(onCell: MatrixProps['onCell']): Column<Matrix['others'][number]>[] {
  return [
    {
      header: 'Permission',
      value: ({ permission }) => permission,
      render: onCell && (({ permission }) => <Name kind="permission" name={permission} />),
    },
    { header: 'Kind', width: '14rem', value: ({ kind }) => spaced(kind) },
    {
      header: 'Held',
      width: '4.75rem',
      align: 'center',
      isStatus: true,
      value: ({ mark }) => WORDS[mark ?? 'none'],
      render: ({ permission, mark }) => <Cell permission={permission} mark={mark} onCell={onCell} />,
    },
  ];
}

function Cell(props: { permission: string; mark: Mark | undefined; onCell: MatrixProps['onCell'] }): ReactNode {
  const { permission, mark = 'none', onCell } = props;
  const explained = useParam('why') === permission;
  const Icon = ICONS[mark];
  const label = `${permission}: ${WORDS[mark]}`;
  const common = { className: classes.cell, 'data-mark': mark, 'aria-label': label, title: label };
  const icon = <Icon size={15} strokeWidth={mark === 'granted' ? 3 : 2} />;
  return onCell ? (
    <button type="button" {...common} aria-current={explained || undefined} onClick={() => onCell(permission)}>
      {icon}
    </button>
  ) : (
    <span role="img" {...common}>
      {icon}
    </span>
  );
}
