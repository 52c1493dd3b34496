import { Button, Code, Group, Stack, Text, Textarea } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { messageOf } from '../ledger/errors.ts';
import { useParam } from '../location/use-address.ts';
import { useSession } from '../session/session.ts';
import { Notice } from '../states/notice.tsx';
import { saveFile } from '../table/save-file.ts';
import { MomentInput } from '../time/moment-input.tsx';
import { type PackResult, zipName, zipPack } from './zip-pack.ts';

export function EvidenceForm(): ReactNode {
  const { client } = useSession();
  const [from, setFrom] = useState('');
  const [to, setTo] = useState(useParam('at') ?? '');
  const [listed, setListed] = useState('');
  const [doing, setDoing] = useState('');
  const running = useRef<AbortController>(undefined);
  // Closing the dialog stops the server's work too.
  useEffect(() => () => running.current?.abort(), []);

  const { data, error, isPending, mutate } = useMutation({
    async mutationFn(): Promise<PackResult> {
      if (from === '') throw new Error('Say when the period starts, under From.');
      setDoing('Reading the log');
      const { signal } = (running.current = new AbortController());
      const permissions = listed.match(/[^\s,][^\n,]*/g)?.map((each) => each.trim());
      const items = client.evidence({ from, to: to || undefined, permissions }, { signal });
      const { zip, result } = await zipPack(items, setDoing);
      saveFile(zipName(result), zip);
      return result;
    },
  });

  return (
    <Stack gap="sm">
      <Text size="sm">
        One signed .zip for an auditor: a printable report, CSV files of the users, holders, changes and violations of a
        period, and proofs of the events that they cite.
      </Text>
      <Group gap="sm" align="start">
        <MomentInput label="From" placeholder="Required" edge="start" value={from} onChange={setFrom} />
        <MomentInput label="To" placeholder="Now" edge="end" value={to} onChange={setTo} />
      </Group>
      <Textarea
        size="xs"
        rows={3}
        label="Permissions"
        description="One on each line. If empty: the powerful permissions, and those of the policies."
        placeholder="system:ModifyAllData"
        value={listed}
        onChange={(event) => setListed(event.currentTarget.value)}
      />
      {error && (
        <Notice tone="bad" role="alert" title="No pack was made">
          {messageOf(error)}
        </Notice>
      )}
      {data && <Saved result={data} />}
      <Group justify="space-between">
        <Text size="sm" role="status">
          {isPending && `${doing}…`}
        </Text>
        <Button leftSection={<Download size={16} />} loading={isPending} onClick={() => mutate()}>
          Download .zip
        </Button>
      </Group>
    </Stack>
  );
}

function Saved({ result }: { result: PackResult }): ReactNode {
  const cautions = [...(result.notes ?? []).map(({ message }) => message), result.warning ?? []].flat();
  return (
    <>
      <Notice tone="good" role="status" title={`Downloaded ${zipName(result)}`}>
        Give the auditor this key by another way than the pack. They unpack the file, and check it with{' '}
        <code>permledger verify-evidence FOLDER --key KEY</code>.
        <Code block mt="xs" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {result.verifierKey}
        </Code>
      </Notice>
      {cautions.length > 0 && (
        <Notice tone="warning" title="Before you rely on it">
          {cautions.map((caution) => (
            <Text key={caution} size="sm">
              {caution}
            </Text>
          ))}
        </Notice>
      )}
    </>
  );
}
