import { Skeleton, Stack } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useContext } from 'react';
import { isNotFound, isUnreachable } from '../ledger/errors.ts';
import { useRetry } from '../ledger/use-connection.ts';
import { useParam } from '../location/use-address.ts';
import { InZone } from '../time/time.tsx';
import { AnswerContext, isReassuring, repeats, type Stamp } from './answer.ts';
import { Empty } from './empty.tsx';
import { Failure } from './failure.tsx';
import { Notice } from './notice.tsx';
import classes from './states.module.css';

interface Props<Data> {
  readonly query: Pick<UseQueryResult<Data>, 'data' | 'error' | 'isPlaceholderData'>;
  readonly children: (data: Data) => ReactNode;
}

/** A query's answer, or its loading or error state. An error hides the last answer, which may no longer be true. */
export function Loaded<Data extends Stamp>({ query, children }: Props<Data>): ReactNode {
  const { data, error } = query;
  if (error || data === undefined) return <Unanswered error={error} />;
  return (
    <Stack gap="sm" className={classes.loaded} aria-busy={query.isPlaceholderData}>
      <Answered answer={data}>{children(data)}</Answered>
    </Stack>
  );
}

/** Every view shows its answer inside this, so this is the one place that puts an answer's notes above it. */
export function Answered({ answer, children }: { answer: Stamp; children: ReactNode }): ReactNode {
  // A tab's answer often repeats a note that its page already shows.
  const shownAbove = useContext(AnswerContext)?.notes ?? [];
  const notes = (answer.notes ?? []).filter((note) => !shownAbove.some((above) => repeats(note, above)));
  return (
    <AnswerContext value={answer}>
      {notes.length > 0 && (
        <Notice tone={notes.every(isReassuring) ? 'plain' : 'warning'}>
          <Stack gap={4}>
            {notes.map(({ message }) => (
              <div key={message}>
                <InZone text={message} />
              </div>
            ))}
          </Stack>
        </Notice>
      )}
      {children}
    </AnswerContext>
  );
}

/** Stands in for an answer that has failed, or without an error, one that is on its way. */
export function Unanswered({ error }: { error: Error | null }): ReactNode {
  const past = useParam('at') !== undefined;
  const retry = useRetry();
  if (error === null) {
    return (
      <Stack gap="xs" role="status" aria-label="Loading" aria-busy>
        <Skeleton height={44} />
        <Skeleton height={28} />
        <Skeleton height={28} />
        <Skeleton height={28} width="70%" />
      </Stack>
    );
  }
  // The notice at the top of the view says why, and holds the one button that tries again.
  if (isUnreachable(error)) return <Empty>This could not be loaded.</Empty>;
  if (past && isNotFound(error)) {
    return <Notice title="Not there at this moment">{error.message} Try another moment on the timeline.</Notice>;
  }
  return <Failure error={error} onRetry={() => void retry()} />;
}
