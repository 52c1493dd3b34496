import { Stack, Text } from '@mantine/core';
import { LIMITS } from '@permledger/api';
import type { Answer, Item } from '@permledger/client';
import { type ReactNode, useMemo } from 'react';
import { useAtMoment } from '../ledger/use-read.ts';
import { useParam } from '../location/use-address.ts';
import { Names } from '../names/links.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Notes } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { explainColumn, userColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { Bars } from '../time/bars.tsx';
import { PeriodInputs } from '../time/period-inputs.tsx';
import { Time } from '../time/time.tsx';

type Holder = Item<'whoCan'>;

export const VIA_COLUMN: Column<Holder> = {
  header: 'Through',
  value: ({ via }) => via.join(', '),
  render: ({ via }) => <Names of={via.map((name) => ({ name }))} />,
};

/** Everyone who held a permission at any time between a start and the time control's moment. */
export function PeriodHolders({ permission }: { permission: string }): ReactNode {
  const from = useParam('from') ?? '0';
  const query = useAtMoment(['period', permission, from], (client, to, options) =>
    client.all('whoCan', { permission, from, to, limit: LIMITS.pageSize }, options),
  );
  return (
    <Stack gap="sm">
      <PeriodInputs edge="start" unset="The beginning" />
      <Loaded query={query}>{(answer) => <Periods answer={answer} />}</Loaded>
    </Stack>
  );
}

function Periods({ answer }: { answer: Answer<'whoCan'> }): ReactNode {
  const columns = useMemo(() => columnsFor(answer), [answer]);
  return (
    <>
      <Notes notes={answer.notes} />
      <DataTable
        id="period"
        label={`Holders of ${answer.permission} in a period`}
        position={answer.position}
        rows={answer.users}
        columns={columns}
        empty="Nobody held it at any moment of this period."
      />
    </>
  );
}

function columnsFor({ users, instant, permission }: Answer<'whoCan'>): Column<Holder>[] {
  const to = Date.parse(instant);
  const from = users.reduce((first, { intervals }) => Math.min(first, Date.parse(intervals?.[0]?.from ?? instant)), to);
  return [
    userColumn(),
    VIA_COLUMN,
    {
      header: 'Held',
      width: '22rem',
      value: ({ intervals = [] }) => intervals.map((held) => `${held.from}/${held.to ?? '..'}`).join(', '),
      render: ({ intervals = [] }) => (
        <>
          <Bars
            stretch={{ from, to }}
            bars={intervals.map((held) => ({ ...held, look: held.to === null ? 'held' : 'ended', status: 'Held' }))}
          />
          {intervals.map((held, index) => (
            <Text key={index} size="xs" c="dimmed">
              <Time value={held.from} /> to {held.to === null ? 'the end of the period' : <Time value={held.to} />}
              {intervals.length > 1 && `, through ${held.via.join(', ')}`}
            </Text>
          ))}
        </>
      ),
    },
    explainColumn(({ username }) => ({ username, permission })),
  ];
}
