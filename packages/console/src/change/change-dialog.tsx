import { Button, Group, Modal, Stack } from '@mantine/core';
import { useFocusReturn, useWindowEvent } from '@mantine/hooks';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { messageOf } from '../ledger/errors.ts';
import { CHANGING } from '../ledger/use-read.ts';
import { useAddress, useParam } from '../location/use-address.ts';
import { useSession } from '../session/session.ts';
import { Failure } from '../states/failure.tsx';
import { Notice } from '../states/notice.tsx';
import { ChangeForm, type Fields, proposalOf } from './change-form.tsx';
import { closeChange } from './open-change.ts';
import { PreviewStep, subjectOf } from './preview-step.tsx';
import { type Attempt, confirm, preview, type Preview } from './proposal.ts';
import { StepButton } from './step-button.tsx';
import { useChangeRights } from './use-change-rights.ts';

/** Grants or revokes one assignment, after showing what that would change. */
export function ChangeDialog(): ReactNode {
  const { params } = useAddress();
  const action = params.get('change');
  const isAsked = useChangeRights().mayChange() && (action === 'grant' || action === 'revoke');
  // Once a change is sent, its outcome must be seen, even if Back is pressed or the change takes the sender's rights.
  const [isSent, setSent] = useState(false);
  const isOpen = isAsked || isSent;
  useFocusReturn({ opened: isOpen });
  if (!isOpen) return null;
  const initial: Fields = {
    action: action === 'revoke' ? action : 'grant',
    user: params.get('change.user') ?? '',
    userId: params.get('change.userId'),
    set: params.get('change.set') ?? '',
    setId: params.get('change.setId'),
    kind: params.get('change.kind'),
    reason: '',
    expiresAt: undefined,
  };
  return <Steps initial={initial} onSent={setSent} />;
}

function Steps({ initial, onSent }: { initial: Fields; onSent: (isSent: boolean) => void }): ReactNode {
  const { client } = useSession();
  const queries = useQueryClient();
  const past = useParam('at') !== undefined;
  const [fields, setFields] = useState(initial);
  const [seen, setSeen] = useState<Preview>();
  const previewing = useMutation({ mutationFn: () => preview(client, proposalOf(fields)), onSuccess: setSeen });
  const confirming = useMutation({
    mutationFn: ({ shown, attempt }: { shown: Preview; attempt?: Attempt }) =>
      confirm(client, proposalOf(fields), shown, attempt),
    onMutate: () => onSent(true),
    onSuccess: (outcome) => {
      if (outcome.kind === 'changed') setSeen(outcome.preview);
      else void queries.invalidateQueries({ queryKey: [CHANGING] });
    },
  });
  const { data: outcome, isPending } = confirming;
  const unknown = outcome?.kind === 'unknown' ? outcome : undefined;
  const isUnsettled = isPending || unknown !== undefined;
  useWindowEvent('beforeunload', (event) => isUnsettled && event.preventDefault());

  function close(further = {}): void {
    onSent(false);
    closeChange(further);
  }

  function goBack(): void {
    confirming.reset();
    setSeen(undefined);
  }

  function step(): ReactNode {
    if (outcome?.kind === 'committed') {
      return (
        <>
          <Notice tone="good" title={`${fields.action === 'grant' ? 'Granted' : 'Revoked'} ${subjectOf(fields)}`}>
            Recorded at position {outcome.position}.
          </Notice>
          <Button ml="auto" autoFocus onClick={({ detail }) => detail <= 1 && close({ at: undefined })}>
            {past ? 'Go to the present' : 'Done'}
          </Button>
        </>
      );
    }
    if (seen === undefined) {
      return (
        <>
          {past && <Notice tone="warning">You are looking at the past. A change takes effect now.</Notice>}
          <ChangeForm
            fields={fields}
            onChange={setFields}
            busy={previewing.isPending}
            onSubmit={() => previewing.mutate()}
          >
            {previewing.error && <Failure error={previewing.error} />}
          </ChangeForm>
        </>
      );
    }
    const progress = isPending ? 'Waiting for the server…' : unknown ? '' : 'Nothing has been written yet.';
    return (
      <>
        {outcome?.kind === 'changed' && (
          <Notice tone="warning" role="alert" title="Nothing was written">
            Access has changed since your preview. This is what the change would do now.
          </Notice>
        )}
        <PreviewStep fields={fields} preview={seen} progress={progress} />
        {confirming.error && <Failure error={confirming.error} />}
        {unknown && (
          <Notice tone="warning" role="alert" title="It may have been written">
            {messageOf(unknown.error)} Sending it again is safe: it has the same request id, so it takes effect at most
            once. If you close this instead, look at the user's history.
          </Notice>
        )}
        <Group key={`${seen.position} ${unknown === undefined}`} justify="end">
          <StepButton variant="default" disabled={isPending} onClick={unknown ? () => close() : goBack}>
            {unknown ? 'Close without knowing' : 'Back'}
          </StepButton>
          <StepButton
            color={fields.action === 'grant' ? undefined : 'red'}
            loading={isPending}
            onClick={() => confirming.mutate({ shown: seen, attempt: unknown?.attempt })}
          >
            {unknown ? 'Send again' : `Confirm ${fields.action}`}
          </StepButton>
        </Group>
      </>
    );
  }

  return (
    <Modal
      opened
      onClose={() => close()}
      closeOnClickOutside={false}
      closeOnEscape={!isUnsettled}
      withCloseButton={!isUnsettled}
      size="38rem"
      title={<strong>Grant or revoke</strong>}
    >
      <Stack style={{ '--table-height': 'min(19.5rem, 30dvh)' }}>{step()}</Stack>
    </Modal>
  );
}
