import { LIMITS } from '@permledger/api';
import type { Item } from '@permledger/client';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { CHANGING, POLLED } from '../ledger/use-read.ts';
import { useSession } from '../session/session.ts';

export type DelegatedSet = Item<'delegations'>['permissionSet'];

/** What the dialog is offered for. The server judges every request anyway. */
export interface ChangeRights {
  /** Whether the user may grant and revoke the set with this id, or without an id, at least one set. */
  readonly mayChange: (setId?: string) => boolean;
  /** Undefined for someone who may change any set. */
  readonly onlySets: readonly DelegatedSet[] | undefined;
}

const ANY_SET: ChangeRights = { mayChange: () => true, onlySets: undefined };

/** Every change is previewed. A preview shows another user's access, so it takes ViewSetup, except for a delegated set. */
export function useChangeRights(): ChangeRights {
  const { client, me, can } = useSession();
  const mayChangeAny = can('AssignPermissionSets') && can('ViewSetup');
  const isDelegate = !mayChangeAny && me.delegatedSets.length > 0;
  const { data } = useQuery({
    queryKey: [CHANGING, 'own delegations'],
    queryFn: async ({ signal }) => {
      const { delegations } = await client.all('delegations', { user: me.userId, limit: LIMITS.pageSize }, { signal });
      return delegations.filter(({ suspendedBy }) => !suspendedBy).map(({ permissionSet }) => permissionSet);
    },
    enabled: isDelegate,
    ...POLLED,
  });
  return useMemo(() => {
    if (mayChangeAny) return ANY_SET;
    const onlySets = (isDelegate && data) || [];
    return { mayChange: (setId) => onlySets.some(({ id }) => setId === undefined || id === setId), onlySets };
  }, [mayChangeAny, isDelegate, data]);
}
