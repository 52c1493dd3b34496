import type { UserAssignment } from '@permledger/api';
import { actorText, type Answer, ASSIGNMENT_COLUMNS, type Columns, tableOf } from '@permledger/client';
import { Fragment, type ReactNode, useMemo } from 'react';
import { revokeColumn } from '../change/buttons.tsx';
import type { Named } from '../change/open-change.ts';
import { type ChangeRights, useChangeRights } from '../change/use-change-rights.ts';
import { Name } from '../names/links.tsx';
import { Status, STATUS_COLUMN, STATUSES, statusWord, assignmentColumns } from '../sets/assignment-columns.tsx';
import { Tag } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';
import { Axis } from '../time/axis.tsx';
import { Bars } from '../time/bars.tsx';
import classes from './assignments.module.css';

const EXPORTED: Columns<UserAssignment> = {
  ...ASSIGNMENT_COLUMNS,
  revokedBy: ({ revoked }) => revoked && actorText(revoked),
  revokeReason: ({ revoked }) => revoked?.reason,
};

interface Props {
  readonly answer: Answer<'userAssignments'>;
}

/** One line for each profile, set and group, with a bar for each time that the user held it. */
export function AssignmentBars({ answer: { assignments, inactive, instant } }: Props): ReactNode {
  if (assignments.length === 0) return null;
  const lines = new Map<string, { latest: UserAssignment; all: UserAssignment[] }>();
  for (const latest of assignments) {
    lines.set(latest.id, { latest, all: [...(lines.get(latest.id)?.all ?? []), latest] });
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
              <Name kind={latest.kind} name={latest.name} id={latest.id} icon />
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
            <div>Inactive or frozen</div>
            <Bars
              stretch={stretch}
              mark={instant}
              bars={inactive.map((gap) => ({ ...gap, look: 'void', status: 'Inactive or frozen' }))}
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

export function AssignmentTable({ answer: { user, assignments } }: Props): ReactNode {
  const rights = useChangeRights();
  const columns = useMemo(
    () => columnsFor({ id: user.id, name: user.username }, rights),
    [user.id, user.username, rights],
  );
  return (
    <DataTable
      id="assignments"
      label={`Assignments of ${user.username}`}
      csv={(rows) => tableOf(rows, EXPORTED)}
      rows={assignments}
      columns={columns}
      empty={`${user.username} had been given no profile, set or group by this moment.`}
    />
  );
}

function columnsFor(user: Named, { mayChange }: ChangeRights): Column<UserAssignment>[] {
  const revoke = revokeColumn<UserAssignment>((set) =>
    set.kind !== 'profile' && mayChange(set.id) && (set.status === 'in-force' || set.status === 'scheduled')
      ? { user, set }
      : undefined,
  );
  return [
    {
      header: 'Name',
      width: '11.5rem',
      value: ({ name }) => name,
      render: ({ kind, name, id }) => <Name kind={kind} name={name} id={id} icon />,
    },
    STATUS_COLUMN,
    ...assignmentColumns<UserAssignment>(),
    ...(mayChange() ? [revoke] : []),
  ];
}
