import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { AccessMatrix, matrixTabs } from '../access/access-matrix.tsx';
import { buildMatrix } from '../access/matrix-rows.ts';
import { CHANGING } from '../ledger/use-read.ts';
import { useSession } from '../session/session.ts';
import { Page, PageTabs } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Notice } from '../states/notice.tsx';
import { Time } from '../time/time.tsx';

/** All that someone without ViewSetup may see. */
export function OwnAccessView(): ReactNode {
  const { client, me } = useSession();
  const query = useQuery({
    queryKey: [CHANGING, 'own access'],
    queryFn: async ({ signal }) => {
      const { permissions, ...moment } = await client.all('access', { user: me.userId }, { signal });
      return { ...moment, matrix: buildMatrix(new Map(permissions.map((permission) => [permission, 'granted']))) };
    },
  });

  return (
    <Page kind="user" title={me.username}>
      <Loaded query={query}>
        {({ matrix, position, instant }) => (
          <>
            <Notice title="You see only your own access">
              This is how it stood at <Time value={instant} />. Other users, explanations and the history take the
              ViewSetup permission.
            </Notice>
            <PageTabs
              tabs={matrixTabs(matrix, (part) => (
                <AccessMatrix part={part} owner={me.username} matrix={matrix} position={position} />
              ))}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}
