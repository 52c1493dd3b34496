import { Checkbox, Text } from '@mantine/core';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { accessCsv } from '../access/access-csv.ts';
import { AccessMatrix, matrixTabs } from '../access/access-matrix.tsx';
import { buildMatrix, type Mark } from '../access/matrix-rows.ts';
import { GrantButton } from '../change/buttons.tsx';
import { openExplanation } from '../explain/open-explanation.ts';
import { HistoryOf } from '../history/history-of.tsx';
import { useList } from '../ledger/use-read.ts';
import { setParams, useParam } from '../location/use-address.ts';
import { findUserId } from '../names/find-id.ts';
import { Link, Name } from '../names/links.tsx';
import { usePinnedId } from '../names/use-pinned-id.ts';
import { Finder } from '../search/finder.tsx';
import { Page, PageTabs } from '../shell/page.tsx';
import { Loaded, Unanswered } from '../states/loaded.tsx';
import { Tag } from '../states/notice.tsx';
import { AssignmentBars, AssignmentTable } from './assignments.tsx';

export function UserView({ name }: { name: string }): ReactNode {
  const { id, error } = usePinnedId(findUserId, name);
  if (id !== undefined) return <UserPage id={id} linkedAs={name} />;
  return (
    <Page kind="user" title={name}>
      <Unanswered error={error} />
    </Page>
  );
}

function UserPage({ id, linkedAs }: { id: string; linkedAs: string }): ReactNode {
  const everything = useParam('all') !== undefined;
  const assignments = useList('userAssignments', { user: id });
  const access = useList('access', { user: id });
  const mentioned = useList('search', everything ? { kind: 'permission' } : undefined);
  const known = mentioned.data?.matches;
  const held = access.data?.permissions;
  const explain = useCallback(
    (permission: string) => openExplanation({ name: linkedAs, id }, permission),
    [linkedAs, id],
  );
  const matrix = useMemo(() => {
    const marks = new Map<string, Mark | undefined>(known?.map(({ name }) => [name, undefined]));
    for (const permission of held ?? []) marks.set(permission, 'granted');
    return buildMatrix(marks);
  }, [held, known]);

  const summary = assignments.data?.user;
  const username = summary?.username ?? linkedAs;
  const tools = (
    <>
      <Checkbox
        size="xs"
        label="Also what is not held"
        checked={everything}
        onChange={(event) => setParams({ all: event.currentTarget.checked ? 'yes' : undefined })}
      />
      <Text size="xs" c="dimmed">
        Choose a cell to see why.
      </Text>
    </>
  );

  return (
    <Page
      kind="user"
      title={username}
      subtitle={
        <>
          {summary?.name && ` · ${summary.name}`}
          {summary?.profile && (
            <Text span inherit>
              {' · '}
              <Name kind="profile" name={summary.profile} named={assignments.data?.position} icon />
            </Text>
          )}{' '}
          {summary?.active === false && assignments.data?.inactive.length !== 0 && (
            <Tag tone="bad">Inactive: no access</Tag>
          )}
          {summary?.active && summary.frozen && <Tag tone="bad">Frozen: no access</Tag>}
        </>
      }
      actions={
        <>
          <ExplainAny onPick={explain} />
          <Link view="two-users" params={{ first: username, 'first.id': id }}>
            Compare with…
          </Link>
          <GrantButton user={{ id, name: username }} />
        </>
      }
    >
      <Loaded query={assignments}>
        {(answer) => (
          <>
            {mentioned.error && <Unanswered error={mentioned.error} />}
            <AssignmentBars answer={answer} />
            <PageTabs
              tabs={[
                ...matrixTabs(held && matrix, (part) => (
                  <Loaded query={access}>
                    {({ permissions }) => (
                      <AccessMatrix
                        part={part}
                        owner={username}
                        matrix={matrix}
                        csv={(shown) => accessCsv(permissions, shown)}
                        onCell={explain}
                        tools={tools}
                      />
                    )}
                  </Loaded>
                )).map((tab) => ({ ...tab, answer: access.data })),
                {
                  id: 'assignments',
                  label: 'Assignments',
                  count: answer.assignments.length,
                  panel: <AssignmentTable answer={answer} />,
                },
                { id: 'history', label: 'History', panel: <HistoryOf filter={{ user: id }} /> },
              ]}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function ExplainAny({ onPick }: { onPick: (permission: string) => void }): ReactNode {
  const [text, setText] = useState('');
  return (
    <Finder
      size="xs"
      w="11.5rem"
      aria-label="Explain a permission"
      placeholder="Explain a permission…"
      kinds={['permission']}
      at={useParam('at')}
      value={text}
      onChange={setText}
      onPick={({ name }) => {
        setText('');
        onPick(name);
      }}
    />
  );
}
