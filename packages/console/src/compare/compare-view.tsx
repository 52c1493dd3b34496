import { NativeSelect, Text } from '@mantine/core';
import { type AccessChange, LIMITS } from '@permledger/api';
import { type Answer, type CallOptions, CHANGE_COLUMNS, type Client, tableOf } from '@permledger/client';
import type { ReactNode } from 'react';
import { useAtMoment } from '../ledger/use-read.ts';
import { setParams, useAddress } from '../location/use-address.ts';
import { NameFilter } from '../search/name-filter.tsx';
import { Page } from '../shell/page.tsx';
import { withNote } from '../states/answer.ts';
import { Loaded } from '../states/loaded.tsx';
import type { Column } from '../table/columns.ts';
import { explainColumn, permissionColumn, userColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { PeriodInputs } from '../time/period-inputs.tsx';
import { Time } from '../time/time.tsx';
import { DAY } from '../time/zone.ts';
import { count } from '../words.ts';
import { CAUSE_COLUMN } from './cause-column.tsx';
import { CHANGE_COLUMN } from './change-column.tsx';

const MOST_CHANGES = 30_000;
const SPANS = [1, 7, 30, 90, 365];
const DEFAULT_SPAN = 30;

const COLUMNS: Column<AccessChange>[] = [
  CHANGE_COLUMN,
  userColumn('12.5rem'),
  { ...permissionColumn(), width: '17rem' },
  CAUSE_COLUMN,
  explainColumn((change) => change),
];

interface Question {
  readonly from: string | undefined;
  /** Without `from`, how far before the time control's moment to start. */
  readonly days: number;
  readonly user: string | undefined;
  readonly permission: string | undefined;
}

type Comparison = Answer<'diff'>;

async function compare(
  client: Client,
  { days, ...question }: Question,
  to: string | undefined,
  options: CallOptions,
): Promise<Comparison> {
  const daysBefore = (instant: string): string => new Date(Date.parse(instant) - days * DAY).toISOString();
  const from = question.from ?? daysBefore((await client.timeline({ at: to, buckets: 1 }, options)).instant);
  const input = { ...question, from, to, limit: LIMITS.pageSize };
  let answer = await client.diff(input, options);
  while (answer.cursor !== undefined && answer.changes.length < MOST_CHANGES) {
    const page = await client.diff({ ...input, cursor: answer.cursor }, options);
    answer = { ...page, changes: answer.changes.concat(page.changes) };
  }
  if (answer.cursor === undefined) return answer;
  const shown = count(answer.changes.length, 'change');
  return withNote(
    answer,
    `These are only the first ${shown}. Narrow the period, choose a user or a permission, or run "permledger diff".`,
  );
}

export function CompareView(): ReactNode {
  const { params } = useAddress();
  const days = SPANS.find((span) => String(span) === params.get('days')) ?? DEFAULT_SPAN;
  const question = { from: params.get('from'), days, user: params.get('user'), permission: params.get('permission') };
  const query = useAtMoment(['compare', question], (client, to, options) => compare(client, question, to, options));
  const spans = SPANS.map((span) => ({ value: String(span), label: count(span, 'day') }));

  return (
    <Page
      title="Compare"
      subtitle="Who gained or lost what between two moments. Access that survives by another path is no change."
    >
      <PeriodInputs unset={`${count(days, 'day')} earlier`}>
        <NativeSelect
          size="xs"
          label="Period"
          data={question.from === undefined ? spans : [{ value: '', label: 'As given' }, ...spans]}
          value={question.from === undefined ? String(days) : ''}
          onChange={(event) => setParams({ days: event.currentTarget.value, from: undefined })}
        />
        <NameFilter param="user" label="User" kinds={['user']} />
        <NameFilter param="permission" label="Permission" kinds={['permission']} />
      </PeriodInputs>
      <Loaded query={query}>{(comparison) => <Changes comparison={comparison} />}</Loaded>
    </Page>
  );
}

function Changes({ comparison: { changes, from, instant } }: { comparison: Comparison }): ReactNode {
  const gained = changes.filter(({ change }) => change === 'gained').length;
  const users = new Set(changes.map(({ username }) => username)).size;
  return (
    <DataTable
      id="changes"
      label="Changes"
      csv={(rows) => tableOf(rows, CHANGE_COLUMNS)}
      rows={changes}
      columns={COLUMNS}
      empty="Nobody's effective access differs between these two moments."
    >
      <Text size="xs">
        {changes.length > 0 && (
          <>
            <strong>
              {gained.toLocaleString('en')} gained, {(changes.length - gained).toLocaleString('en')} lost
            </strong>{' '}
            by {count(users, 'user')},{' '}
          </>
        )}
        from <Time value={from.instant} /> to <Time value={instant} />
      </Text>
    </DataTable>
  );
}
