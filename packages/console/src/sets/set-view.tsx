import { Stack, Text } from '@mantine/core';
import type { SetContent, SetSummary } from '@permledger/api';
import { type Answer, GROUP_CONTENT_COLUMNS, RequestError, SET_CONTENT_COLUMNS, tableOf } from '@permledger/client';
import { type ReactNode, useMemo } from 'react';
import { AccessMatrix, MatrixLegend, matrixTabs } from '../access/access-matrix.tsx';
import { buildMatrix } from '../access/matrix-rows.ts';
import { GrantButton } from '../change/buttons.tsx';
import { HistoryOf } from '../history/history-of.tsx';
import { isNotFound } from '../ledger/errors.ts';
import { useList } from '../ledger/use-read.ts';
import { openView, useParam } from '../location/use-address.ts';
import { findSetId } from '../names/find-id.ts';
import { Names } from '../names/links.tsx';
import { usePinnedId } from '../names/use-pinned-id.ts';
import { Page, PageTabs } from '../shell/page.tsx';
import { Loaded, Unanswered } from '../states/loaded.tsx';
import { Notice, Tag } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { permissionColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { AbsentSet } from './absent-set.tsx';
import { Holders } from './holders.tsx';

const MUTE_COLUMNS: Column<SetContent>[] = [
  permissionColumn(),
  {
    header: 'Otherwise granted by',
    value: ({ via }) => via.join(', '),
    render: ({ via }) => <Names of={via.map((name) => ({ kind: 'set', name }))} />,
  },
];

function openPermission(name: string): void {
  openView('permission', { name });
}

/** A permission set, a group, a profile or a muting set. */
export function SetView({ name }: { name: string }): ReactNode {
  const { id, error } = usePinnedId(findSetId, name);
  const query = useList('permissionSetContents', id === undefined ? undefined : { permissionSet: id });
  const set = query.error ? undefined : query.data?.permissionSet;
  return (
    <Page
      kind={set?.kind}
      title={set?.name ?? name.replace(/^(set|group|profile|muting):/, '')}
      subtitle={
        <>
          {set?.label && set.label !== set.name && ` · ${set.label}`}{' '}
          {set?.sessionBased && <Tag tone="warning">Session-based</Tag>}
        </>
      }
      actions={(set?.kind === 'set' || set?.kind === 'group') && <GrantButton set={set} />}
    >
      {id === undefined ? (
        <Unidentified error={error} />
      ) : isNotFound(query.error) ? (
        <AbsentSet id={id} />
      ) : (
        <Loaded query={query}>{(answer) => <Contents answer={answer} />}</Loaded>
      )}
    </Page>
  );
}

/** A name that is still being looked up, that nothing has, or that sets of several kinds share. */
function Unidentified({ error }: { error: Error | null }): ReactNode {
  const position = useParam('named');
  const choices = error instanceof RequestError ? error.problem.choices : undefined;
  if (!Array.isArray(choices)) return <Unanswered error={error} />;
  const named = position === undefined ? undefined : Number(position);
  return (
    <Notice title="More than one has this name">
      <Names of={choices.map((choice) => ({ name: String(choice), named }))} />
    </Notice>
  );
}

function Contents({ answer }: { answer: Answer<'permissionSetContents'> }): ReactNode {
  const { permissionSet: set, contents } = answer;
  const holders = useList('permissionSetHolders', { permissionSet: set.id });
  const exported = set.kind === 'group' ? GROUP_CONTENT_COLUMNS : SET_CONTENT_COLUMNS;
  const mutes = useMemo(() => contents.filter(({ muted }) => muted), [contents]);
  const matrix = useMemo(
    () => buildMatrix(new Map(contents.map(({ permission, muted }) => [permission, muted ? 'muted' : 'granted']))),
    [contents],
  );
  const muted = (
    <DataTable
      id="muted"
      label={`Muted in ${set.name}`}
      csv={(rows) => tableOf(rows, exported)}
      rows={mutes}
      columns={MUTE_COLUMNS}
      empty="Nothing is muted in this group."
    />
  );
  return (
    <>
      <About set={set} />
      <PageTabs
        tabs={[
          ...matrixTabs(matrix, (part) => (
            <AccessMatrix
              part={part}
              owner={set.name}
              matrix={matrix}
              csv={(shown) =>
                tableOf(
                  contents.filter(({ permission }) => shown.has(permission)),
                  exported,
                )
              }
              onCell={openPermission}
              tools={mutes.length > 0 && <MatrixLegend marks={['granted', 'muted']} />}
            />
          )),
          ...(set.kind === 'group' ? [{ id: 'muted', label: 'Muted', count: mutes.length, panel: muted }] : []),
          {
            id: 'holders',
            label: 'Holders',
            count: holders.data?.holders.length,
            answer: holders.data,
            panel: <Loaded query={holders}>{(held) => <Holders set={set} holders={held.holders} />}</Loaded>,
          },
          { id: 'history', label: 'History', panel: <HistoryOf filter={{ permissionSet: set.id }} /> },
        ]}
      />
    </>
  );
}

function About({ set }: { set: SetSummary }): ReactNode {
  const relations = [
    { label: 'Includes', of: set.members.filter(({ kind }) => kind !== 'muting') },
    { label: 'Muted by', of: set.members.filter(({ kind }) => kind === 'muting') },
    {
      label: set.kind === 'muting' ? 'Mutes within' : 'Part of',
      of: set.groups.map((name) => ({ kind: 'group' as const, name })),
    },
  ].filter(({ of }) => of.length > 0);
  return (
    <>
      {set.contentsUnknown && (
        <Notice tone="warning" title="Contents unknown">
          No imported file said what {set.kind === 'group' ? 'some of its members hold' : 'it holds'}, so it may grant
          more than is shown here.
        </Notice>
      )}
      {set.description && <Text size="sm">{set.description}</Text>}
      {relations.length > 0 && (
        <Stack gap={2}>
          {relations.map(({ label, of }) => (
            <Text key={label} size="sm">
              <strong>{label}</strong> <Names of={of} />
            </Text>
          ))}
        </Stack>
      )}
    </>
  );
}
