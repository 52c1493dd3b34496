import type { Answer } from '@permledger/client';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { CHANGING } from '../ledger/use-read.ts';
import { useSession } from '../session/session.ts';

export type Coverage = Answer<'coverage'>;

/** A sync that has stopped writes no commit, so its age must grow without one. */
const AGE_REFRESH_MS = 60_000;

/** What the whole log knows, whatever moment is chosen. */
export function useCoverage(): UseQueryResult<Coverage> {
  const { client } = useSession();
  return useQuery({
    queryKey: [CHANGING, 'coverage'],
    queryFn: ({ signal }) => client.coverage({}, { signal }),
    refetchInterval: AGE_REFRESH_MS,
  });
}
