import type { Attribution } from '@permledger/api';
import { actorText } from '@permledger/client';
import type { ReactNode } from 'react';
import { openExplanation } from '../explain/open-explanation.ts';
import { Reason } from '../names/attribution.tsx';
import { Breakable } from '../names/breakable.tsx';
import { Name, TextButton } from '../names/links.tsx';
import { useAnswer } from '../states/answer.ts';
import { Time } from '../time/time.tsx';
import type { Column } from './columns.ts';

export function userColumn<Row extends { username?: string | undefined; userId?: string }>(
  width = '15rem',
): Column<Row> {
  return {
    header: 'User',
    width,
    value: ({ username }) => username ?? '',
    render: ({ username, userId }) => username && <Name kind="user" name={username} id={userId} />,
  };
}

export function permissionColumn<Row extends { permission: string }>(): Column<Row> {
  return {
    header: 'Permission',
    value: ({ permission }) => permission,
    render: ({ permission }) => <Name kind="permission" name={permission} />,
  };
}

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
    { header: by, value: (row) => actorText(of(row)), render: (row) => <Breakable text={actorText(of(row))} /> },
    { header: 'Reason', value: (row) => of(row).reason ?? '', render: (row) => <Reason reason={of(row).reason} /> },
  ];
}

interface Question {
  readonly username: string;
  readonly permission: string;
  /** The moment to explain, where that is not the time control's. */
  readonly at?: string | undefined;
}

export function explainColumn<Row>(of: (row: Row) => Question): Column<Row> {
  return { header: 'Why', width: '5.25rem', render: (row) => <Explain question={of(row)} /> };
}

export function Explain({ question: { username, permission, at } }: { question: Question }): ReactNode {
  const { position } = useAnswer();
  return (
    <TextButton
      label={`Explain ${permission} for ${username}`}
      onClick={() => openExplanation({ name: username, named: position }, permission, at)}
    >
      Explain
    </TextButton>
  );
}
