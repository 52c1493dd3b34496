import { ask, type Context, type HttpChannel, persist } from './channels.ts';
import type { Random } from './random.ts';
import { PERMISSION, SET } from './sentinels.ts';

const USER = 'leaver@example.org';

/**
 * Ends a run with a failover that loses an acknowledged revoke for good. The audits come first, since no command may be
 * lost before this.
 */
export async function loseRevoke(context: Context, http: HttpChannel, random: Random): Promise<void> {
  const { cluster, verdict } = context;
  const send = (id: string, ...commands: object[]) => http.send([{ id, reason: id, commands }], random);
  const assignment = { user: USER, permissionSet: SET };
  const check = `/v1/check?${new URLSearchParams({ user: USER, permission: PERMISSION })}`;
  const requireStopped = async (when: string) => {
    for (const service of cluster.services) {
      const says = () => fetch(`${service.url}/readyz`).then(async (reply) => (await reply.json()).code);
      const isStopped = await persist(verdict, async () => {
        const answer = service.role === 'projector' ? await ask(context, service, check) : undefined;
        verdict.require(
          !answer?.allowed,
          'no check allows what a revoke took away',
          () => `${USER} was allowed ${when}`,
        );
        return (await says()) === 'LOG_ROLLED_BACK';
      });
      verdict.require(
        isStopped === true,
        'a rollback stops the org until it is accepted',
        () => `${service.url} ${when}`,
      );
    }
  };

  await send('join', { type: 'CreateUser', username: USER }, { type: 'AssignPermissionSet', ...assignment });
  await cluster.store.failOver!(() => send('leave', { type: 'RevokeAssignment', ...assignment }));
  await requireStopped('after the failover');
  await cluster.restartAll();
  await requireStopped('after a restart');

  await cluster.cli('accept-rollback');
  await send('leave again', { type: 'RevokeAssignment', ...assignment });
  for (const projector of cluster.withRole('projector')) {
    const answer = await persist(verdict, () => ask(context, projector, check));
    const evidence = () => `after the acceptance, a check gave ${JSON.stringify(answer)}`;
    verdict.require(answer?.allowed === false, 'a rollback stops the org until it is accepted', evidence);
  }
}
