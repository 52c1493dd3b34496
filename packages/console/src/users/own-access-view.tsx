import { LIMITS } from '@permledger/api';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo } from 'react';
import { accessCsv } from '../access/access-csv.ts';
import { AccessMatrix, matrixTabs } from '../access/access-matrix.tsx';
import { buildMatrix } from '../access/matrix-rows.ts';
import { CHANGING, POLLED } from '../ledger/use-read.ts';
import { useSession } from '../session/session.ts';
import { Page, PageTabs } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Notice } from '../states/notice.tsx';
import { Time } from '../time/time.tsx';

/** All that someone without ViewSetup may see. */
export function OwnAccessView(): ReactNode {
  const { client, me, can } = useSession();
  const query = useQuery({
    queryKey: [CHANGING, 'own access'],
    queryFn: ({ signal }) => client.all('access', { user: me.userId, limit: LIMITS.pageSize }, { signal }),
    ...POLLED,
  });
  const held = query.data?.permissions;
  const matrix = useMemo(() => buildMatrix(new Map(held?.map((permission) => [permission, 'granted']))), [held]);

  return (
    <Page kind="user" title={me.username}>
      <Loaded query={query}>
        {({ permissions, instant }) => (
          <>
            <Notice title="You see only your own access">
              This is how it stood at <Time value={instant} />. Other users, explanations and the history take the
              ViewSetup permission.
              {can('AssignPermissionSets') && (
                <>
                  {' '}
                  So does granting or revoking here any set that is not delegated to you, because the preview shows
                  another user's access. You can still use <code>permledger grant</code> and the API.
                </>
              )}
            </Notice>
            <PageTabs
              tabs={matrixTabs(matrix, (part) => (
                <AccessMatrix
                  part={part}
                  owner={me.username}
                  matrix={matrix}
                  csv={(shown) => accessCsv(permissions, shown)}
                />
              ))}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
