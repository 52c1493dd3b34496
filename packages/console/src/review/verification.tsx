import { Button, FileButton, Group } from '@mantine/core';
import type { Answer } from '@permledger/client';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { useSession } from '../session/session.ts';
import { Notice } from '../states/notice.tsx';
import { count } from '../words.ts';

/** Verifying reads the whole log, so a longer one waits to be asked. */
const VERIFIED_UNASKED = 20_000;

/** Whether the whole log verifies, whatever moment is chosen. */
export function Verification(): ReactNode {
  const { client, me } = useSession();
  const [short] = useState(me.position <= VERIFIED_UNASKED);
  const { data, error, isPending, mutate } = useMutation({
    mutationFn: async (checkpoint?: File) =>
      checkpoint ? client.verifyCheckpoint({ checkpoint: await checkpoint.text() }) : client.verify(),
  });
  useEffect(() => {
    if (short) mutate(undefined);
  }, [short, mutate]);

  const actions = (
    <Group gap="xs" wrap="nowrap">
      <Button size="xs" variant="default" loading={isPending} onClick={() => mutate(undefined)}>
        {data || error ? 'Verify again' : 'Verify'}
      </Button>
      <FileButton onChange={(file) => file && mutate(file)} inputProps={{ value: '' }}>
        {(props) => (
          <Button size="xs" variant="default" disabled={isPending} {...props}>
            Against a checkpoint…
          </Button>
        )}
      </FileButton>
    </Group>
  );
  if (error) {
    return (
      <Notice tone="bad" role="alert" title="The log was not verified" actions={actions}>
        {error.message}
      </Notice>
    );
  }
  if (data === undefined) {
    return (
      <Notice title={isPending ? 'Verifying the log…' : 'The log has not been verified'} actions={actions}>
        Verifying reads all {count(me.position, 'event')} from the store.
      </Notice>
    );
  }
  return (
    <Notice
      tone={data.ok ? 'good' : 'bad'}
      title={data.ok ? 'The log verifies' : 'The log does not verify'}
      actions={actions}
    >
      {data.fault?.detail ?? <Proven verdict={data} />}
    </Notice>
  );
}

function Proven({ verdict: { position, commits, hash, checkpoint } }: { verdict: Answer<'verify'> }): ReactNode {
  return (
    <>
      {count(position, 'event')} in {count(commits, 'commit')} form one unbroken chain, ending in{' '}
      <code title={hash}>{hash.slice(0, 12)}</code>.{' '}
      {checkpoint
        ? `It agrees with the checkpoint at position ${checkpoint.position}, whose signature ${checkpoint.signatureChecked ? 'is valid' : 'was not checked'}.`
        : 'Only a checkpoint shows a log that was cut short or rewritten whole.'}
    </>
  );
}
