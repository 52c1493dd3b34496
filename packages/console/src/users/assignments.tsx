import type { UserAssignment } from '@permledger/api';
import type { Answer } from '@permledger/client';
import { Fragment, type ReactNode, useMemo } from 'react';
import { revokeColumn } from '../change/buttons.tsx';
import { actorOf } from '../names/attribution.tsx';
import { KINDS } from '../names/kinds.ts';
import { Name } from '../names/links.tsx';
import { useSession } from '../session/session.ts';
import { Status, STATUSES, statusWord, tenureColumns } from '../sets/tenure.tsx';
import { Tag } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';
import { Axis } from '../time/axis.tsx';
import { Bars } from '../time/bars.tsx';
import classes from './assignments.module.css';

interface Props {
  readonly answer: Answer<'userAssignments'>;
}

/** One line for each profile, set and group, with a bar for each time that the user held it. */
export function AssignmentBars({ answer: { assignments, inactive, instant } }: Props): ReactNode {
  if (assignments.length === 0) return null;
  const lines = new Map<string, { latest: UserAssignment; all: UserAssignment[] }>();
  for (const latest of assignments) {
    const key = `${latest.kind}:${latest.name}`;
    lines.set(key, { latest, all: [...(lines.get(key)?.all ?? []), latest] });
  }
  const now = Date.parse(instant);
  const times = assignments.flatMap(({ from, to }) => [Date.parse(from), Date.parse(to ?? from)]);
  const from = Math.min(now, ...times);
  // What lies ahead gets at most a third of the width, or one distant expiry would squeeze out the past.
  const past = Math.max(now - from, 60_000);
  const stretch = { from, to: Math.min(Math.max(now, ...times) + past / 20, now + past / 2) };

  return (
    <section className={classes.card} aria-label="Assignments along time">
      <div className={classes.lines}>
        {[...lines].map(([key, { latest, all }]) => (
          <Fragment key={key}>
            <div className={classes.name} title={latest.name}>
              <Name kind={latest.kind} name={latest.name} icon />
            </div>
            <Bars
              stretch={stretch}
              mark={instant}
              bars={all.map((held) => ({
                ...held,
                look: STATUSES[held.status].look,
                status: statusWord(held),
              }))}
            />
            {latest.sessionBased && latest.status === 'in-force' ? (
              <Tag tone="warning">Session only</Tag>
            ) : (
              <Status of={latest} />
            )}
          </Fragment>
        ))}
        {inactive.length > 0 && (
          <>
            <div>User inactive</div>
            <Bars
              stretch={stretch}
              mark={instant}
              bars={inactive.map((gap) => ({ ...gap, look: 'void', status: 'Inactive' }))}
            />
            <span />
          </>
        )}
        <span />
        <Axis {...stretch} />
      </div>
    </section>
  );
}

export function AssignmentTable({ answer: { user, assignments, position } }: Props): ReactNode {
  const mayAssign = useSession().can('AssignPermissionSets');
  const columns = useMemo(() => columnsFor(user.username, mayAssign), [user.username, mayAssign]);
  return (
    <DataTable
      id="assignments"
      label={`Assignments of ${user.username}`}
      position={position}
      rows={assignments}
      columns={columns}
      empty={`${user.username} had been given no profile, set or group by this moment.`}
    />
  );
}

function columnsFor(username: string, mayAssign: boolean): Column<UserAssignment>[] {
  const revoke = revokeColumn<UserAssignment>((set) =>
    set.kind !== 'profile' && (set.status === 'in-force' || set.status === 'scheduled')
      ? { user: username, set }
      : undefined,
  );
  return [
    {
      header: 'Name',
      width: '11.5rem',
      value: ({ name }) => name,
      render: ({ kind, name }) => <Name kind={kind} name={name} icon />,
    },
    { header: 'Kind', only: 'exported', value: ({ kind }) => KINDS[kind].noun },
    ...tenureColumns<UserAssignment>(),
    { header: 'Revoked by', only: 'exported', value: ({ revoked }) => (revoked ? actorOf(revoked) : '') },
    { header: 'Reason for revoking', only: 'exported', value: ({ revoked }) => revoked?.reason ?? '' },
    ...(mayAssign ? [revoke] : []),
  ];
}
