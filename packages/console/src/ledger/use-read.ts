import { useDebouncedValue } from '@mantine/hooks';
import { LIMITS } from '@permledger/api';
import type { Answer, CallOptions, Client, Input, ListName, RouteName } from '@permledger/client';
import { hashKey, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useParam } from '../location/use-address.ts';
import { useSession } from '../session/session.ts';

type Ask<Data> = (client: Client, at: string | undefined, options: CallOptions) => Promise<Data>;
/** The routes that take `at`. */
type ReadName = { [Name in RouteName]: 'at' extends keyof Input<Name> ? Name : never }[RouteName];

/** For what no event stream refreshes: asks again every few seconds, and on coming back to the tab. */
export const POLLED = { refetchInterval: 5000, refetchOnWindowFocus: true } as const;

/** The first part of the key of every answer that a new commit can change. */
export const CHANGING = 'changing';
const SETTLED = 'settled';
/** How long the answer for the moment just left may stay, so that moving through time does not flicker. */
const STAND_IN_MS = 1000;

/**
 * Asks a question at the time control's moment; without a question, asks nothing. The last answer to the same question
 * stands in, marked as a placeholder, while the `extent` (how much is asked for) changes, and briefly after a move
 * within the past. The past never stands in for the present, nor the present for the past.
 */
export function useAtMoment<Data>(
  question: readonly unknown[] | undefined,
  ask: Ask<Data>,
  extent?: number,
): UseQueryResult<Data> {
  const { client } = useSession();
  const at = useParam('at');
  const [restedAt] = useDebouncedValue(at, STAND_IN_MS);
  // The timeline also shows what came after the moment, and must stay under the hand that drags it.
  const isTimeline = question?.[0] === 'timeline';
  const settled = at !== undefined && !isTimeline;

  function mayStandIn([, lastQuestion, lastAt]: readonly unknown[]): boolean {
    if (hashKey([lastQuestion]) !== hashKey([question])) return false;
    return isTimeline || lastAt === at || (lastAt !== undefined && at !== undefined && restedAt !== at);
  }

  return useQuery({
    queryKey: [settled ? SETTLED : CHANGING, question, at, extent],
    queryFn: ({ signal }) => ask(client, at, { signal }),
    enabled: question !== undefined,
    staleTime: settled ? Infinity : 0,
    // An old answer about the present must never come back as if it were current.
    gcTime: settled ? 60_000 : 0,
    placeholderData: (last, query) => (query && mayStandIn(query.queryKey) ? last : undefined),
  });
}

export function useRead<Name extends ReadName>(
  name: Name,
  input: Input<Name> | undefined,
): UseQueryResult<Answer<Name>> {
  return useAtMoment(input && [name, input], (client, at, options) => {
    const method = client[name] as (input: object, options: CallOptions) => Promise<Answer<Name>>;
    return method({ ...input, at }, options);
  });
}

/** Every page of a list, joined. */
export function useList<Name extends ReadName & ListName>(
  name: Name,
  input: Input<Name> | undefined,
): UseQueryResult<Answer<Name>> {
  return useAtMoment(input && [name, input, 'all'], (client, at, options) => {
    const all = client.all.bind(client) as (name: Name, input: object, options: CallOptions) => Promise<Answer<Name>>;
    return all(name, { ...input, at, limit: LIMITS.pageSize }, options);
  });
}
