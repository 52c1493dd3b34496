import { Text } from '@mantine/core';
import type { Attribution } from '@permledger/api';
import { actorText } from '@permledger/client';
import type { ReactNode } from 'react';
import { CommitTime } from './links.tsx';

export function Reason({ reason }: { reason: string | null }): ReactNode {
  return reason ? (
    <q dir="auto">{reason}</q>
  ) : (
    <Text span inherit c="dimmed" fs="italic">
      No reason given
    </Text>
  );
}

/** Who, when and why. */
export function Attributed({ to }: { to: Attribution }): ReactNode {
  return (
    <>
      <Text size="xs" c="dimmed" component="div">
        {to.authorUnknown && 'At or before '}
        <CommitTime {...to} /> by <bdi>{actorText(to)}</bdi>
      </Text>
      <Text size="sm" component="div">
        {to.authorUnknown && to.source && !to.reason ? <bdi>Source: {to.source}</bdi> : <Reason reason={to.reason} />}
      </Text>
    </>
  );
}
