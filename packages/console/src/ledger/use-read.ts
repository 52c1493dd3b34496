import { LIMITS } from '@permledger/api';
import type { Answer, CallOptions, Client, Input, ListName, RouteName } from '@permledger/client';
import { hashKey, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useParam } from '../location/use-address.ts';
import { useSession } from '../session/session.ts';

type Ask<Data> = (client: Client, at: string | undefined, options: CallOptions) => Promise<Data>;
/** The routes that take `at`. */
type ReadName = { [Name in RouteName]: 'at' extends keyof Input<Name> ? Name : never }[RouteName];

/** The first part of the key of every answer that a new commit can change. */
export const CHANGING = 'changing';
const SETTLED = 'settled';

/**
 * Asks a question at the time control's moment; without a question, asks nothing. While the moment or the `extent`
 * (how much is asked for) changes, the last answer to the same question stands in, marked as a placeholder.
 */
export function useAtMoment<Data>(
  question: readonly unknown[] | undefined,
  ask: Ask<Data>,
  extent?: number,
): UseQueryResult<Data> {
  const { client } = useSession();
  const at = useParam('at');
  // An answer about the past never changes. The timeline is the exception: it also shows what came after.
  const settled = at !== undefined && question?.[0] !== 'timeline';
  return useQuery({
    queryKey: [settled ? SETTLED : CHANGING, question, at, extent],
    queryFn: ({ signal }) => ask(client, at, { signal }),
    enabled: question !== undefined,
    staleTime: settled ? Infinity : 0,
    // An old answer about the present must never come back as if it were current.
    gcTime: settled ? 60_000 : 0,
    placeholderData: (last, query) => (hashKey([query?.queryKey[1]]) === hashKey([question]) ? last : undefined),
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
