import type { ReactNode } from 'react';
import { useZone } from '../time/use-zone.ts';
import { relativeTime } from '../time/zone.ts';
import type { Coverage } from './use-coverage.ts';

const SOURCES = { salesforce: 'Last sync', export: 'Last export', rewound: 'Audit trail read up to' };

/** The age of the newest thing that the ledger knows of the org that it follows. */
export function LastObserved({ coverage: { lastObserved, instant } }: { coverage: Coverage }): ReactNode {
  const zone = useZone();
  if (!lastObserved) return 'No sync or export yet';
  const { source, time } = lastObserved;
  return (
    <>
      {SOURCES[source]}{' '}
      <time dateTime={time} title={`${zone.dateTime(time)} ${zone.offset(time)}`}>
        {relativeTime(time, instant)}
      </time>
    </>
  );
}
