import { Text } from '@mantine/core';
import { actorText, type Columns, type Item, POLICY_COLUMNS, tableOf } from '@permledger/client';
import { type ReactNode, useMemo } from 'react';
import { useList } from '../ledger/use-read.ts';
import { useParam } from '../location/use-address.ts';
import { Attributed } from '../names/attribution.tsx';
import { Names } from '../names/links.tsx';
import { Page, PageTabs } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import type { Column } from '../table/columns.ts';
import { timeColumn, userColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { Mode } from './mode.tsx';
import { NO_POLICIES } from './use-violations.ts';
import { ViolationTable } from './violations.tsx';

type Policy = Item<'policies'>;
type Exception = Policy['exceptions'][number] & { readonly policy: string };

const POLICIES: Column<Policy>[] = [
  { header: 'Policy', width: '14rem', value: ({ name }) => name },
  {
    header: 'Mode',
    width: '6.5rem',
    isStatus: true,
    value: ({ mode }) => mode,
    render: ({ mode }) => <Mode mode={mode} />,
  },
  {
    header: 'Broken by holding',
    value: ({ allOf }) => allOf.flat().join(' '),
    render: ({ allOf }) =>
      allOf.map((list, index) => (
        <div key={index}>
          <Text span inherit c="dimmed">
            {index > 0 && 'with '}
            {list.length > 1 && 'any of '}
          </Text>
          <Names of={list.map((name) => ({ kind: 'permission', name }))} />
        </div>
      )),
  },
  { header: 'Description', value: ({ description }) => description ?? '' },
  { header: 'Exceptions', width: '7rem', align: 'right', value: ({ exceptions }) => exceptions.length },
];

const EXCEPTIONS: Column<Exception>[] = [
  { header: 'Policy', width: '14rem', value: ({ policy }) => policy },
  userColumn('12rem'),
  timeColumn('Until', ({ expiresAt }) => expiresAt),
  {
    header: 'Granted',
    value: ({ granted }) => granted.time,
    detail: ({ granted, reason }) => `${actorText(granted)} ${reason}`,
    render: ({ granted, reason }) => <Attributed to={{ ...granted, reason }} />,
  },
];

/** The CLI lists exceptions inside each policy's row, and has no table of them. */
const EXPORTED_EXCEPTIONS: Columns<Exception> = {
  policy: ({ policy }) => policy,
  user: ({ username }) => username,
  from: ({ granted }) => granted.time,
  to: ({ expiresAt }) => expiresAt,
  by: ({ granted }) => actorText(granted),
  reason: ({ reason }) => reason,
};

export function PoliciesView(): ReactNode {
  const isPast = useParam('at') !== undefined;
  const query = useList('policies', {});
  const policies = query.data?.policies;
  const exceptions = useMemo(
    () => policies?.flatMap((policy) => policy.exceptions.map((exception) => ({ ...exception, policy: policy.name }))),
    [policies],
  );
  const policyTable = (
    <Loaded query={query}>
      {(answer) => (
        <DataTable
          id="policies"
          label="Policies"
          rows={answer.policies}
          columns={POLICIES}
          csv={(rows) => tableOf(rows, POLICY_COLUMNS)}
          empty={isPast ? 'There were no policies at this moment.' : NO_POLICIES}
        />
      )}
    </Loaded>
  );
  const exceptionTable = (
    <Loaded query={query}>
      {() => (
        <DataTable
          id="exceptions"
          label="Exceptions"
          rows={exceptions ?? []}
          columns={EXCEPTIONS}
          csv={(rows) => tableOf(rows, EXPORTED_EXCEPTIONS)}
          empty="No exception is in force at this moment."
        />
      )}
    </Loaded>
  );
  return (
    <Page title="Policies" subtitle="A user violates a policy by holding one permission from each of its lists.">
      <PageTabs
        tabs={[
          { id: 'violations', label: 'Violations', panel: <ViolationTable /> },
          { id: 'period', label: 'During a period', panel: <ViolationTable overPeriod /> },
          { id: 'policies', label: 'Policies', count: policies?.length, panel: policyTable },
          { id: 'exceptions', label: 'Exceptions', count: exceptions?.length, panel: exceptionTable },
        ]}
      />
    </Page>
  );
}
