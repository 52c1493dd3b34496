import { Text } from '@mantine/core';
import type { AccessChange } from '@permledger/api';
import { actorText } from '@permledger/client';
import { Reason } from '../names/attribution.tsx';
import type { Column } from '../table/columns.ts';
import { InZone, Time } from '../time/time.tsx';

export const CAUSE_COLUMN: Column<AccessChange> = {
  header: 'Cause',
  minWidth: '22rem',
  value: ({ cause }) => cause.sentence,
  detail: ({ cause }) => `${cause.at} ${actorText(cause)} ${cause.reason ?? ''}`,
  render: (change) => (
    <>
      <InZone text={change.cause.sentence} />
      <Text size="xs" c="dimmed">
        <Time value={change.cause.at} /> {change.cause.kind === 'event' ? 'by' : 'as set by'}{' '}
        <bdi>{actorText(change.cause)}</bdi>
        {' · '}
        <Reason reason={change.cause.reason ?? null} />
      </Text>
    </>
  ),
};
