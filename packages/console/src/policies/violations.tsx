import { Checkbox, Stack, Text } from '@mantine/core';
import { type Item, tableOf, violationColumns } from '@permledger/client';
import type { ReactNode } from 'react';
import { setParams, useParam } from '../location/use-address.ts';
import { Breakable } from '../names/breakable.tsx';
import { Name, Names } from '../names/links.tsx';
import { Empty } from '../states/empty.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Tag } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { Explain, timeColumn, userColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { PeriodInputs } from '../time/period-inputs.tsx';
import { Time } from '../time/time.tsx';
import { Mode } from './mode.tsx';
import { NO_POLICIES, useViolations } from './use-violations.ts';

type Violation = Item<'violations'>;

const COLUMNS: Column<Violation>[] = [
  {
    header: 'Policy',
    width: '13rem',
    value: ({ policy }) => policy,
    detail: ({ mode }) => mode,
    render: ({ policy, mode }) => (
      <>
        <div>
          <Breakable text={policy} />
        </div>
        <Mode mode={mode} />
      </>
    ),
  },
  userColumn('11.5rem'),
  {
    header: 'Holds',
    minWidth: '17rem',
    value: ({ permissions }) => permissions.map(({ permission, via }) => `${permission} ${via.join(' ')}`).join(' '),
    // A period's violation may be over by its end, so it is explained as it stood when it began.
    render: ({ username, permissions, from }) =>
      permissions.map(({ permission, via }) => (
        <div key={permission}>
          <Name kind="permission" name={permission} />{' '}
          <Text span size="xs" c="dimmed">
            through <Names of={via.map((name) => ({ name }))} /> ·{' '}
            <Explain question={{ username, permission, at: from }} />
          </Text>
        </div>
      )),
  },
  {
    header: 'Status',
    width: '12rem',
    value: ({ exception }) => (exception ? 'Excused' : 'Not excused'),
    detail: ({ exception }) => (exception ? `${exception.expiresAt} ${exception.reason}` : ''),
    render: ({ exception }) =>
      exception ? (
        <>
          <Tag tone="warning">Excused</Tag>
          <Text size="xs" c="dimmed">
            until <Time value={exception.expiresAt} />: <q dir="auto">{exception.reason}</q>
          </Text>
        </>
      ) : (
        <Tag tone="bad">Not excused</Tag>
      ),
  },
];
const PERIOD_COLUMNS: Column<Violation>[] = [
  ...COLUMNS,
  {
    ...timeColumn('From and until', ({ from }) => from),
    detail: ({ to }) => to ?? '',
    render: ({ from, to }) => (
      <>
        <div>{from && <Time value={from} />}</div>
        {to ? <Time value={to} /> : 'End of the period'}
      </>
    ),
  },
];

/** Who breaks a policy at the time control's moment, or did in a period that ends there. Excused ones are marked. */
export function ViolationTable({ overPeriod = false }: { overPeriod?: boolean }): ReactNode {
  const from = useParam('from');
  const isPast = useParam('at') !== undefined;
  const policiesThen = useParam('policies') === 'then';
  const query = useViolations({ excused: true, period: overPeriod ? { from } : undefined, policiesThen });
  return (
    <Stack gap="sm">
      {overPeriod && <PeriodInputs unset="The beginning" />}
      {overPeriod && !isPast && (
        <Text size="xs" c="dimmed">
          Today's policies are held against the whole period, also against the time before they existed.
        </Text>
      )}
      {isPast && (
        <Checkbox
          size="xs"
          label="Use the policies as they stood then. Otherwise today's are held against the past."
          checked={policiesThen}
          onChange={(event) => setParams({ policies: event.currentTarget.checked ? 'then' : undefined })}
        />
      )}
      <Loaded query={query}>
        {({ violations, hasPolicies }) =>
          hasPolicies ? (
            <DataTable
              id="violations"
              label="Violations"
              rows={violations}
              columns={overPeriod ? PERIOD_COLUMNS : COLUMNS}
              csv={(rows) => tableOf(rows, violationColumns({ overPeriod, excused: true }))}
              empty={overPeriod ? 'Nobody broke a policy in this period.' : 'Nobody breaks a policy at this moment.'}
            />
          ) : (
            <Empty>{isPast && policiesThen ? 'There were no policies at this moment.' : NO_POLICIES}</Empty>
          )
        }
      </Loaded>
    </Stack>
  );
}
