import { Text } from '@mantine/core';
import type { Finding } from '@permledger/api';
import { FINDING_COLUMNS, tableOf } from '@permledger/client';
import { type ReactNode, useMemo } from 'react';
import { EvidencePack } from '../evidence/evidence-pack.tsx';
import { useList } from '../ledger/use-read.ts';
import { setParams, useParam } from '../location/use-address.ts';
import { Name } from '../names/links.tsx';
import { Page } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Tally } from '../states/tally.tsx';
import type { Column } from '../table/columns.ts';
import { timeColumn, userColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { InZone } from '../time/time.tsx';
import classes from './review.module.css';
import { Verification } from './verification.tsx';

const TOPICS: Readonly<Record<Finding['kind'], { title: string; none: string }>> = {
  'policy-violation': { title: 'Violations of policies', none: 'Nobody breaks a policy.' },
  'powerful-permission': { title: 'Powerful permissions', none: 'Nobody holds a powerful permission.' },
  'no-reason': { title: 'Without a reason', none: 'Every grant in force has a reason.' },
  'coming-expiry': { title: 'Coming expiries', none: 'Nothing expires within 30 days.' },
  'inactive-holder': { title: 'Inactive holders', none: 'No inactive user still holds a set.' },
  'unassigned-set': { title: 'Unassigned sets', none: 'Every set is in use.' },
  'adds-nothing': { title: 'Adds nothing', none: 'Every assignment adds something.' },
  'lasting-token': { title: 'Tokens that never expire', none: 'Every token expires.' },
  'inactive-token': { title: 'Tokens of inactive users', none: 'No inactive user still has a token.' },
};
const KINDS = Object.keys(TOPICS) as Finding['kind'][];

/** Each is shown only if some finding on show has it. */
const COLUMNS: Column<Finding>[] = [
  userColumn('12rem'),
  {
    header: 'Permission',
    width: '15rem',
    value: ({ permission }) => permission ?? '',
    render: ({ permission }) => permission && <Name kind="permission" name={permission} />,
  },
  {
    header: 'Set, group or profile',
    width: '10.5rem',
    value: ({ permissionSet }) => permissionSet ?? '',
    render: ({ permissionSet }) => permissionSet && <Name name={permissionSet} />,
  },
  timeColumn('Expires', ({ expiresAt }) => expiresAt),
  { header: 'Finding', value: ({ detail }) => detail, render: ({ detail }) => <InZone text={detail} /> },
];

export function ReviewView(): ReactNode {
  return (
    <Page
      title="Review"
      subtitle="What an access review should look at, as of the chosen moment."
      actions={<EvidencePack />}
    >
      <Verification />
      <Loaded query={useList('review', {})}>{({ findings }) => <Findings findings={findings} />}</Loaded>
    </Page>
  );
}

function Findings({ findings }: { findings: readonly Finding[] }): ReactNode {
  const wanted = useParam('finding');
  const chosen = KINDS.find((kind) => kind === wanted);
  const rows = useMemo(() => findings.filter(({ kind }) => kind === (chosen ?? kind)), [findings, chosen]);
  const columns = useMemo(() => COLUMNS.filter(({ value }) => rows.some((row) => value?.(row) !== '')), [rows]);
  const label = chosen ? TOPICS[chosen].title : 'All findings';
  return (
    <>
      <div className={classes.topics} role="group" aria-label="Kinds of finding">
        {[undefined, ...KINDS].map((topic) => (
          <button
            key={topic ?? ''}
            type="button"
            aria-pressed={topic === chosen}
            onClick={() => setParams({ finding: topic })}
          >
            <Text span fz={22} fw={650} lh={1.2}>
              <Tally amount={findings.filter(({ kind }) => kind === (topic ?? kind)).length} />
            </Text>{' '}
            {topic ? TOPICS[topic].title : 'All findings'}
          </button>
        ))}
      </div>
      <DataTable
        id="findings"
        label={label}
        csv={(shown) => tableOf(shown, FINDING_COLUMNS)}
        rows={rows}
        columns={columns}
        empty={chosen ? TOPICS[chosen].none : 'The review found nothing.'}
      />
    </>
  );
}
