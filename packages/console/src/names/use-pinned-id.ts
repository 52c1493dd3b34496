import { skipToken, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { setParams, useParam } from '../location/use-address.ts';
import { useSession } from '../session/session.ts';
import type { FindId } from './find-id.ts';

/**
 * The id of the record that the URL names. If the URL holds no `id`, the name is looked up at the position `named`, or
 * else at the chosen moment, and the id is written into the URL. From then on the page follows that record through
 * renames, its deletion and the reuse of its name. `prefix` goes before both parameters.
 */
export function usePinnedId(
  find: FindId,
  name: string | undefined,
  prefix = '',
): { id: string | undefined; error: Error | null } {
  const { client } = useSession();
  const id = useParam(`${prefix}id`);
  const moment = useParam('at');
  const at = useParam(`${prefix}named`) ?? moment;
  const { data: found, error } = useQuery({
    queryKey: ['id', prefix, name, at, id],
    queryFn: name === undefined || id !== undefined ? skipToken : ({ signal }) => find(client, name, at, { signal }),
    gcTime: 0,
  });
  useEffect(() => {
    if (found !== undefined) setParams({ [`${prefix}id`]: found, [`${prefix}named`]: undefined }, 'replace');
  }, [found, prefix]);
  return { id, error };
}
