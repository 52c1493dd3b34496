import { Skeleton, Stack } from '@mantine/core';
import { RequestError } from '@permledger/client';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParam } from '../location/use-address.ts';
import { Failure } from './failure.tsx';
import { Notice } from './notice.tsx';
import classes from './states.module.css';

const NOT_FOUND = 404;

interface Props<Data> {
  readonly query: Pick<UseQueryResult<Data>, 'data' | 'error' | 'isPlaceholderData'> & { refetch: () => unknown };
  readonly children: (data: Data) => ReactNode;
}

/** A query's loading and error states. An error hides the last answer, which may no longer be true. */
export function Loaded<Data>({ query, children }: Props<Data>): ReactNode {
  const past = useParam('at') !== undefined;
  const { data, error } = query;
  if (past && error instanceof RequestError && error.status === NOT_FOUND) {
    return <Notice title="Not there at this moment">{error.message} Try another moment on the timeline.</Notice>;
  }
  if (error) return <Failure error={error} onRetry={() => query.refetch()} />;
  if (data === undefined) {
    return (
      <Stack gap="xs" role="status" aria-label="Loading" aria-busy>
        <Skeleton height={44} />
        <Skeleton height={28} />
        <Skeleton height={28} />
        <Skeleton height={28} width="70%" />
      </Stack>
    );
  }
  return (
    <Stack gap="sm" className={classes.loaded} aria-busy={query.isPlaceholderData}>
      {children(data)}
    </Stack>
  );
}
