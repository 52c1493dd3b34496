import { CloseButton, Group, Stack, Text, Title } from '@mantine/core';
import type { Answer } from '@permledger/client';
import { type ReactNode, useEffect, useRef } from 'react';
import { useAtMoment } from '../ledger/use-read.ts';
import { setParams, useParam } from '../location/use-address.ts';
import { Breakable } from '../names/breakable.tsx';
import { findUserId } from '../names/find-id.ts';
import { TextButton } from '../names/links.tsx';
import { usePinnedId } from '../names/use-pinned-id.ts';
import { isIncomplete, isUnknown } from '../states/answer.ts';
import { Boundary } from '../states/boundary.tsx';
import { Loaded, Unanswered } from '../states/loaded.tsx';
import { Notice } from '../states/notice.tsx';
import { InZone, Time } from '../time/time.tsx';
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
  const ownMoment = useParam('why.at');
  const { id, error } = usePinnedId(findUserId, user, 'why.');
  const query = useAtMoment(
    id === undefined ? undefined : ['explain', id, permission, ownMoment],
    (client, at, options) => client.explain({ user: id ?? user, permission, at: ownMoment ?? at }, options),
  );

  useEffect(() => {
    if (document.activeElement !== panel.current) opener.current = document.activeElement;
    panel.current?.focus();
  }, [user, permission, ownMoment]);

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
              <Breakable text={query.data?.username ?? user} />
            </bdi>
          </Text>
        </Title>
        <CloseButton aria-label="Close the explanation" onClick={close} />
      </Group>
      <Boundary key={`${user} ${permission}`}>
        {id === undefined ? (
          <Unanswered error={error} />
        ) : (
          <Loaded query={query}>{(answer) => <Explanation answer={answer} isFixed={ownMoment !== undefined} />}</Loaded>
        )}
      </Boundary>
    </aside>
  );
}

function Verdict({ answer }: { answer: Answer<'explain'> }): ReactNode {
  const { allowed, paths, denial } = answer;
  if (!allowed && isUnknown(answer)) {
    return (
      <Notice tone="warning" title="Not known">
        The ledger has seen nothing that gives it, but it was not told everything about this moment.
      </Notice>
    );
  }
  const title = `${allowed ? 'Allowed' : 'Denied'}${isIncomplete(answer) ? ', as far as is known' : ''}`;
  return (
    <Notice tone={allowed ? 'good' : 'bad'} title={title}>
      {allowed ? `Held by ${count(paths.length, 'path')}.` : <InZone text={denial?.detail ?? ''} />}
    </Notice>
  );
}

function Explanation({ answer, isFixed }: { answer: Answer<'explain'>; isFixed: boolean }): ReactNode {
  const { paths, blocked, moreRevoked } = answer;
  return (
    <>
      {isFixed && (
        <Text size="sm">
          As it stood at <Time value={answer.instant} />.{' '}
          <TextButton onClick={() => setParams({ 'why.at': undefined })}>Follow the time control</TextButton>
        </Text>
      )}
      <Verdict answer={answer} />
      <Stack gap="lg" mt={4}>
        {paths.map((path, index) => (
          <Path key={index} title={paths.length > 1 ? `Path ${index + 1}` : 'Path'} path={path} />
        ))}
        {blocked.map((path, index) => (
          <Path key={index} title="Blocked path" path={path} />
        ))}
        {moreRevoked && (
          <Text size="sm" c="dimmed">
            Not shown: {count(moreRevoked, 'path')} revoked earlier.
          </Text>
        )}
      </Stack>
    </>
  );
}
