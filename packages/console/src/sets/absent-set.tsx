import { Button } from '@mantine/core';
import type { HistoryEvent } from '@permledger/api';
import type { ReactNode } from 'react';
import { HistoryOf } from '../history/history-of.tsx';
import { useAtMoment } from '../ledger/use-read.ts';
import { setParams } from '../location/use-address.ts';
import { Attributed } from '../names/attribution.tsx';
import { SET_CREATIONS, SET_DELETIONS } from '../names/find-id.ts';
import { Loaded } from '../states/loaded.tsx';
import { Notice } from '../states/notice.tsx';

/** A set that had been deleted by the chosen moment, or had not been created yet, with the way to a moment when it was there. */
export function AbsentSet({ id }: { id: string }): ReactNode {
  const query = useAtMoment(['absence', id], async (client, at, options) => {
    const deletions = await client.history({ permissionSet: id, type: SET_DELETIONS, at }, options);
    const isDeleted = deletions.events.length > 0;
    const answer = isDeleted ? deletions : await client.history({ permissionSet: id, type: SET_CREATIONS }, options);
    return { ...answer, notes: undefined, isDeleted };
  });
  return (
    <Loaded query={query}>
      {({ events: [event], isDeleted }) => (
        <>
          {event && <Absence event={event} isDeleted={isDeleted} />}
          {isDeleted && <HistoryOf filter={{ permissionSet: id }} />}
        </>
      )}
    </Loaded>
  );
}

function Absence({ event, isDeleted }: { event: HistoryEvent; isDeleted: boolean }): ReactNode {
  const at = String(isDeleted ? event.commit - 1 : event.commitEnd);
  const button = (
    <Button size="xs" variant="default" onClick={() => setParams({ at })}>
      {isDeleted ? 'Show it as it last was' : 'Show it as it first was'}
    </Button>
  );
  return (
    <Notice
      title={isDeleted ? 'It had been deleted by this moment' : 'It was created after this moment'}
      actions={button}
    >
      <Attributed to={event} />
    </Notice>
  );
}
