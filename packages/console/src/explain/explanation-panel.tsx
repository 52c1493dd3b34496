import { CloseButton, Group, Stack, Text, Title } from '@mantine/core';
import type { Answer } from '@permledger/client';
import { type ReactNode, useEffect, useRef } from 'react';
import { InZone } from '../history/sentence.tsx';
import { useRead } from '../ledger/use-read.ts';
import { useParam } from '../location/use-address.ts';
import { Breakable } from '../names/breakable.tsx';
import { Boundary } from '../states/boundary.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Notes, Notice } from '../states/notice.tsx';
import { count } from '../words.ts';
import { closeExplanation } from './open-explanation.ts';
import { Path } from './path.tsx';

/** Stands beside the view and leaves the time control free, so that one answer can be watched through time. */
export function ExplanationPanel({ className }: { className: string | undefined }): ReactNode {
  const user = useParam('why.user');
  const permission = useParam('why');
  if (user === undefined || permission === undefined) return null;
  return <Panel className={className} user={user} permission={permission} />;
}

function Panel({ className, user, permission }: { className?: string; user: string; permission: string }): ReactNode {
  const panel = useRef<HTMLElement>(null);
  const opener = useRef<Element>(null);
  const query = useRead('explain', { user, permission });

  useEffect(() => {
    if (document.activeElement !== panel.current) opener.current = document.activeElement;
    panel.current?.focus();
  }, [user, permission]);

  function close(): void {
    if (opener.current instanceof HTMLElement) opener.current.focus();
    closeExplanation();
  }

  return (
    <aside
      ref={panel}
      className={className}
      aria-label="Explanation"
      tabIndex={-1}
      onKeyDown={(event) => event.key === 'Escape' && close()}
    >
      <Group justify="space-between" align="start" wrap="nowrap" mb="sm">
        <Title order={2} fz={15} fw={650}>
          <Breakable text={permission} />
          <Text span display="block" size="sm" c="dimmed">
            {' '}
            for{' '}
            <bdi>
              <Breakable text={user} />
            </bdi>
          </Text>
        </Title>
        <CloseButton aria-label="Close the explanation" onClick={close} />
      </Group>
      <Boundary key={`${user} ${permission}`}>
        <Loaded query={query}>{(answer) => <Explanation answer={answer} />}</Loaded>
      </Boundary>
    </aside>
  );
}

function Explanation({ answer }: { answer: Answer<'explain'> }): ReactNode {
  const { allowed, paths, blocked, denial } = answer;
  return (
    <>
      <Notice tone={allowed ? 'good' : 'bad'} title={allowed ? 'Allowed' : 'Denied'}>
        {allowed ? `Held by ${count(paths.length, 'path')}.` : <InZone text={denial?.detail ?? ''} />}
      </Notice>
      <Notes notes={answer.notes} />
      <Stack gap="lg" mt={4}>
        {paths.map((path, index) => (
          <Path key={index} title={paths.length > 1 ? `Path ${index + 1}` : 'Path'} path={path} />
        ))}
        {blocked.map((path, index) => (
          <Path key={index} title="Blocked path" path={path} />
        ))}
      </Stack>
    </>
  );
}
