import type { Attribution } from '@permledger/api';
import { openExplanation } from '../explain/open-explanation.ts';
import { actorOf, Reason } from '../names/attribution.tsx';
import { Breakable } from '../names/breakable.tsx';
import { Name, TextButton } from '../names/links.tsx';
import { Time } from '../time/time.tsx';
import type { Column } from './columns.ts';

export function userColumn<Row extends { username: string }>(width = '15rem'): Column<Row> {
  return {
    header: 'User',
    width,
    value: ({ username }) => username,
    render: ({ username }) => <Name kind="user" name={username} />,
  };
}

export function permissionColumn<Row extends { permission: string }>(): Column<Row> {
  return {
    header: 'Permission',
    value: ({ permission }) => permission,
    render: ({ permission }) => <Name kind="permission" name={permission} />,
  };
}

/** Shown in the chosen zone, and exported in UTC, so that a file never leaves its zone in doubt. */
export function timeColumn<Row>(header: string, of: (row: Row) => string | null | undefined, none = ''): Column<Row> {
  return {
    header,
    width: '10.75rem',
    value: (row) => of(row) ?? '',
    render: (row) => {
      const time = of(row);
      return time ? <Time value={time} /> : none;
    },
  };
}

/** Who and why. */
export function attributionColumns<Row>(by: string, of: (row: Row) => Attribution): Column<Row>[] {
  return [
    { header: by, value: (row) => actorOf(of(row)), render: (row) => <Breakable text={actorOf(of(row))} /> },
    { header: 'Reason', value: (row) => of(row).reason ?? '', render: (row) => <Reason reason={of(row).reason} /> },
  ];
}

export function explainColumn<Row>(of: (row: Row) => { username: string; permission: string }): Column<Row> {
  return {
    header: 'Why',
    width: '5.25rem',
    value: () => '',
    only: 'shown',
    render: (row) => {
      const { username, permission } = of(row);
      return (
        <TextButton
          label={`Explain ${permission} for ${username}`}
          onClick={() => openExplanation(username, permission)}
        >
          Explain
        </TextButton>
      );
    },
  };
}
