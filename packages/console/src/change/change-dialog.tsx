import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { CHANGE_COLUMN } from '../compare/change-column.tsx';
import { CHANGING } from '../ledger/use-read.ts';
import { setParams, useAddress } from '../location/use-address.ts';
import { Reason } from '../names/attribution.tsx';
import { useSession } from '../session/session.ts';
import { Failure } from '../states/failure.tsx';
import { Notice } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';
import { Time } from '../time/time.tsx';
import { count } from '../words.ts';
import { ChangeForm, type Fields, proposalOf } from './change-form.tsx';
import { CLOSED } from './open-change.ts';
import { confirm, preview, type Preview } from './proposal.ts';

const COLUMNS: Column<NonNullable<Preview['changes']>[number]>[] = [
  CHANGE_COLUMN,
  { header: 'User', only: 'exported', value: ({ username }) => username },
  { header: 'Permission', value: ({ permission }) => permission },
];

function close(further = {}): void {
  setParams({ ...CLOSED, 'preview.filter': undefined, 'preview.sort': undefined, ...further }, 'replace');
}

/** Grants or revokes one assignment, after showing what that would change. */
export function ChangeDialog(): ReactNode {
  const { params } = useAddress();
  const action = params.get('change');
  const opened = action === 'grant' || action === 'revoke';
  const initial: Fields = {
    action: opened ? action : 'grant',
    user: params.get('change.user') ?? '',
    set: params.get('change.set') ?? '',
    kind: params.get('change.kind'),
    reason: '',
    expiresAt: undefined,
  };
  return (
    <Modal
      opened={opened}
      onClose={() => close()}
      closeOnClickOutside={false}
      size="38rem"
      title={<strong>Grant or revoke</strong>}
    >
      {opened && <Steps initial={initial} past={params.has('at')} />}
    </Modal>
  );
}

function Steps({ initial, past }: { initial: Fields; past: boolean }): ReactNode {
  const { client } = useSession();
  const queries = useQueryClient();
  const [fields, setFields] = useState(initial);
  const [seen, setSeen] = useState<Preview>();
  const previewing = useMutation({ mutationFn: () => preview(client, proposalOf(fields)), onSuccess: setSeen });
  const confirming = useMutation({
    mutationFn: (shown: Preview) => confirm(client, proposalOf(fields), shown),
    onSuccess: (outcome) =>
      'changed' in outcome ? setSeen(outcome.changed) : void queries.invalidateQueries({ queryKey: [CHANGING] }),
  });
  const granting = fields.action === 'grant';
  const what = `${fields.set} ${granting ? 'to' : 'from'} ${fields.user}`;
  const outcome = confirming.data;

  if (outcome && 'committed' in outcome) {
    return (
      <Stack>
        <Notice tone="good" title={`${granting ? 'Granted' : 'Revoked'} ${what}`}>
          Recorded at position {outcome.committed.position}.
        </Notice>
        <Button ml="auto" autoFocus onClick={() => close({ at: undefined })}>
          {past ? 'Go to the present' : 'Done'}
        </Button>
      </Stack>
    );
  }
  if (seen === undefined) {
    return (
      <Stack>
        {past && <Notice tone="warning">You are looking at the past. A change takes effect now.</Notice>}
        <ChangeForm
          fields={fields}
          onChange={setFields}
          busy={previewing.isPending}
          onSubmit={() => previewing.mutate()}
        >
          {previewing.error && <Failure error={previewing.error} />}
        </ChangeForm>
      </Stack>
    );
  }
  const changes = seen.changes ?? [];
  return (
    <Stack style={{ '--table-height': '19.5rem' }}>
      {outcome && (
        <Notice tone="warning" role="alert" title="Nothing was written">
          Access has changed since your preview. This is what the change would do now.
        </Notice>
      )}
      {/* The form's button is gone, so focus is put here and not on Confirm, where a second Enter would commit. */}
      <div tabIndex={-1} ref={focus} style={{ outline: 'none', overflowWrap: 'anywhere' }}>
        <Text fw={600}>
          {granting ? 'Grant' : 'Revoke'} {what}
        </Text>
        <Text size="sm">
          <Reason reason={fields.reason} />
          {granting &&
            (fields.expiresAt ? (
              <>
                {' '}
                · until <Time value={fields.expiresAt} />
              </>
            ) : (
              ' · no expiry'
            ))}
        </Text>
        <Text size="sm" c="dimmed">
          They would {granting ? 'gain' : 'lose'} {seen.changesOmitted && 'more than '}
          {count(changes.length, 'permission')}. Nothing has been written yet.
        </Text>
      </div>
      <DataTable
        id="preview"
        label="Preview"
        position={seen.position}
        rows={changes}
        columns={COLUMNS}
        empty="Their effective access would not change now: another path gives the same, the user is inactive, or the set is empty, not in force or session-based."
      />
      {confirming.error && <Failure error={confirming.error} />}
      <Group justify="end">
        <Button
          variant="default"
          disabled={confirming.isPending}
          onClick={() => {
            confirming.reset();
            setSeen(undefined);
          }}
        >
          Back
        </Button>
        <Button
          color={granting ? undefined : 'red'}
          loading={confirming.isPending}
          onClick={() => confirming.mutate(seen)}
        >
          Confirm {fields.action}
        </Button>
      </Group>
    </Stack>
  );
}

function focus(element: HTMLElement | null): void {
  element?.focus();
}
