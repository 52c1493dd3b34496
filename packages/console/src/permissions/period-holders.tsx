import { Stack } from '@mantine/core';
import { LIMITS } from '@permledger/api';
import {
  type Answer,
  type HeldInterval,
  heldIntervals,
  INTERVAL_COLUMNS,
  type Item,
  tableOf,
} from '@permledger/client';
import { type ReactNode, useMemo } from 'react';
import { useAtMoment } from '../ledger/use-read.ts';
import { useParam } from '../location/use-address.ts';
import { Names } from '../names/links.tsx';
import { Loaded } from '../states/loaded.tsx';
import type { Column } from '../table/columns.ts';
import { explainColumn, timeColumn, userColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { Bars } from '../time/bars.tsx';
import { PeriodInputs } from '../time/period-inputs.tsx';
import { periodStart } from '../time/period-start.ts';

type Holder = Item<'whoCan'>;

export const VIA_COLUMN: Column<Holder> = {
  header: 'Through',
  value: ({ via }) => via.join(', '),
  render: ({ via }) => <Names of={via.map((name) => ({ name }))} />,
};

/** Everyone who held a permission at any time between a start and the time control's moment. */
export function PeriodHolders({ permission }: { permission: string }): ReactNode {
  const from = useParam('from');
  const query = useAtMoment(['period', permission, from], async (client, to, options) => ({
    ...(await client.all('whoCan', { permission, from: from ?? 0, to, limit: LIMITS.pageSize }, options)),
    from: await periodStart(client, { from, to }, options),
  }));
  return (
    <Stack gap="sm">
      <PeriodInputs unset="The beginning" />
      <Loaded query={query}>{(answer) => <Periods answer={answer} />}</Loaded>
    </Stack>
  );
}

type Period = Answer<'whoCan'> & { readonly from: { readonly instant: string } };

function Periods({ answer }: { answer: Period }): ReactNode {
  const rows = useMemo(() => heldIntervals(answer.users), [answer]);
  const columns = useMemo(() => columnsFor(answer), [answer]);
  return (
    <DataTable
      id="period"
      label={`Holders of ${answer.permission}`}
      rows={rows}
      columns={columns}
      csv={(shown) => tableOf(shown, INTERVAL_COLUMNS)}
      empty="Nobody held it at any moment of this period."
    />
  );
}

function columnsFor({ from, instant, permission }: Period): Column<HeldInterval>[] {
  const stretch = { from: Date.parse(from.instant), to: Date.parse(instant) };
  return [
    userColumn('13rem'),
    {
      ...VIA_COLUMN,
      render: ({ via, viaIds }) => <Names of={via.map((name, index) => ({ name, id: viaIds[index] }))} />,
    },
    timeColumn('From', (held) => held.from),
    timeColumn('Until', (held) => held.to, 'End of the period'),
    { header: 'Granted by', value: (held) => held.grantedBy ?? 'Not known' },
    {
      header: 'Held',
      render: (held) => (
        <Bars stretch={stretch} bars={[{ ...held, look: held.to === null ? 'held' : 'ended', status: 'Held' }]} />
      ),
    },
    // By the period's end they may have lost it, so the explanation is for a moment at which they held it.
    explainColumn(({ username, from: at }) => ({ username, permission, at })),
  ];
}
