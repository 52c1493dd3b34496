import { Text } from '@mantine/core';
import type { HistoryEvent } from '@permledger/api';
import { actorText } from '@permledger/client';
import { Dot, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Reason } from '../names/attribution.tsx';
import { CommitTime, Link } from '../names/links.tsx';
import { Time } from '../time/time.tsx';
import { count } from '../words.ts';
import type { Commit } from './commits.ts';
import classes from './history.module.css';
import { permissionsOf } from './sentence-parts.ts';
import { Sentence } from './sentence.tsx';

const EVENTS_SHOWN = 6;
const GIVES = /(Granted|SetAssigned|Started|MemberAdded|Unmuted|Activated)$/;
const TAKES = /(Revoked|Expired|MemberRemoved|Muted|Deactivated|Deleted)$/;

export function CommitCard({ commit: { last, events, cut } }: { commit: Commit }): ReactNode {
  const { commit, commitEnd, recordedAt, occurredAt, source } = last;
  const size = commitEnd - commit + 1;
  const shown = events.slice(0, EVENTS_SHOWN);
  return (
    <li className={classes.commit}>
      <div className={classes.when}>
        <CommitTime position={commitEnd} time={last.time} />
        <Text size="xs" c="dimmed">
          {size === 1 ? `Position ${commit}` : `Positions ${commit}–${commitEnd}`}
        </Text>
      </div>
      <div className={classes.what}>
        <Text size="sm" fw={600}>
          <Reason reason={last.reason} />
        </Text>
        <Text size="xs" c="dimmed">
          by <bdi>{actorText(last)}</bdi>
          {source && ` · ${source}`}
          {occurredAt && (
            <>
              {' · happened '}
              <Time value={occurredAt} />
            </>
          )}
          {recordedAt && (
            <>
              {' · recorded '}
              <Time value={recordedAt} />
            </>
          )}
        </Text>
        <ul className={classes.events}>
          {shown.map((event) => {
            const effect = GIVES.test(event.type) ? 'gives' : TAKES.test(event.type) ? 'takes' : 'other';
            const Icon = { gives: Plus, takes: Minus, other: Dot }[effect];
            return (
              <li key={event.position} data-effect={effect}>
                <Icon size={14} strokeWidth={3} />
                <div>
                  <p>
                    <Sentence event={event} />
                  </p>
                  <EveryPermission event={event} />
                </div>
              </li>
            );
          })}
        </ul>
        <div className={classes.actions}>
          {(cut || shown.length < size) && (
            <Link view="history" params={{ commit: `${commit}-${commitEnd}`, layout: 'table' }}>
              All {count(size, 'event')}
            </Link>
          )}
          <Link view="compare" params={{ from: String(commit - 1), at: String(commitEnd) }}>
            Who gained or lost
          </Link>
        </div>
      </div>
    </li>
  );
}

/** A sentence names only the first few of a long list. */
function EveryPermission({ event }: { event: HistoryEvent }): ReactNode {
  const permissions = permissionsOf(event);
  if (permissions.every((permission) => event.sentence.includes(permission))) return null;
  return (
    <details className={classes.every}>
      <summary>All {count(permissions.length, 'permission')}</summary>
      {permissions.join(', ')}
    </details>
  );
}
