import { Button, FileButton, Group } from '@mantine/core';
import type { Answer } from '@permledger/client';
import { skipToken, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../ledger/errors.ts';
import { useSession } from '../session/session.ts';
import { Notice } from '../states/notice.tsx';
import { count } from '../words.ts';
import { savedText } from './saved-text.ts';
import { headlineOf } from './verdict.ts';

/** Verifying reads the whole log, so a longer one waits to be asked. */
const VERIFIED_UNASKED = 20_000;
const AGAINST = ['verify against'];

interface Against {
  readonly fileName: string;
  readonly checkpoint: string;
  readonly verifierKey?: string;
}

/** Kept for the session, so that neither Verify again nor coming back to the view drops a checkpoint that failed. */
function useAgainst(): [Against | null, (against: Against | null) => void] {
  const queries = useQueryClient();
  const { data = null } = useQuery<Against | null>({
    queryKey: AGAINST,
    queryFn: skipToken,
    gcTime: Infinity,
    structuralSharing: false,
  });
  return [data, (against) => void queries.setQueryData(AGAINST, against)];
}

/** Whether the whole log verifies, whatever moment is chosen. */
export function Verification(): ReactNode {
  const { client, me } = useSession();
  const [isShort] = useState(me.position <= VERIFIED_UNASKED);
  const [against, setAgainst] = useAgainst();
  const { data, error, isPending, mutate, reset } = useMutation({
    mutationFn: (by: Against | null) =>
      by ? client.verifyCheckpoint({ checkpoint: by.checkpoint, verifierKey: by.verifierKey }) : client.verify(),
  });
  useEffect(() => (isShort || against ? mutate(against) : reset()), [isShort, against, mutate, reset]);

  const actions = (
    <Group gap="xs" align="start">
      <Button size="xs" variant="default" loading={isPending} onClick={() => mutate(against)}>
        {data || error ? 'Verify again' : 'Verify'}
      </Button>
      <TextFileButton disabled={isPending} onRead={(checkpoint, fileName) => setAgainst({ fileName, checkpoint })}>
        Against a checkpoint…
      </TextFileButton>
      {against && (
        <>
          <TextFileButton disabled={isPending} onRead={(verifierKey) => setAgainst({ ...against, verifierKey })}>
            With its key…
          </TextFileButton>
          <Button size="xs" variant="default" disabled={isPending} onClick={() => setAgainst(null)}>
            Forget the checkpoint
          </Button>
        </>
      )}
    </Group>
  );
  const source = against && (
    <>
      Checkpoint: <bdi>{against.fileName}</bdi>.{' '}
    </>
  );
  if (error) {
    return (
      <Notice tone="bad" role="alert" title="The log was not verified" actions={actions}>
        {source}
        {messageOf(error)}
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
    <Notice {...headlineOf(data)} actions={actions}>
      {source}
      {data.fault?.detail ?? <Proven verdict={data} />}
    </Notice>
  );
}

function TextFileButton(props: {
  disabled: boolean;
  onRead: (text: string, fileName: string) => void;
  children: string;
}): ReactNode {
  const read = async (file: File): Promise<void> => props.onRead(await savedText(file), file.name);
  return (
    <FileButton onChange={(file) => void (file && read(file))} inputProps={{ value: '' }}>
      {(button) => (
        <Button size="xs" variant="default" disabled={props.disabled} {...button}>
          {props.children}
        </Button>
      )}
    </FileButton>
  );
}

function Proven({ verdict: { position, commits, hash, checkpoint } }: { verdict: Answer<'verify'> }): ReactNode {
  const signature = checkpoint?.signatureChecked
    ? ', whose signature is valid.'
    : '. This server does not know the key that signed it, so anyone could have written it. Choose the file with its verifier key.';
  return (
    <>
      {count(position, 'event')} in {count(commits, 'commit')} form one unbroken chain, ending in{' '}
      <code title={hash}>{hash.slice(0, 12)}</code>.{' '}
      {checkpoint
        ? `It agrees with the checkpoint at position ${checkpoint.position}${signature}`
        : 'Only a checkpoint shows a log that was cut short or rewritten whole.'}
    </>
  );
}
