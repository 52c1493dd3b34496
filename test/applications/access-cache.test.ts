import { expect, it } from 'vitest';
import { startProgram, startServer } from '../support/index.ts';

it('the example keeps its cache right through a grant, a rename and a revoke', async () => {
  const server = await startServer();
  const { url, token } = server;
  const commit = async (...commands) =>
    expect((await server.fetch('/v1/commands', { json: { commands } })).status).toBe(200);
  const assignment = { user: 'ada@example.com', permissionSet: 'Sales' };
  const grant = (permission) => ({ type: 'GrantPermissions', permissionSet: 'Sales', permissions: [permission] });
  await commit(
    { type: 'CreateUser', username: assignment.user },
    { type: 'CreatePermissionSet', name: 'Sales' },
    grant('custom:A'),
    { type: 'AssignPermissionSet', ...assignment },
  );

  const cache = startProgram([assignment.user], {
    program: 'examples/access-cache/cache.mjs',
    env: { PERMLEDGER_URL: url, PERMLEDGER_TOKEN: token },
  });
  await cache.waitFor(/has 1 permissions/);
  await commit(grant('custom:B'));
  await cache.waitFor(/gained custom:B, and now has 2/);
  await commit(
    { type: 'RevokeAssignment', ...assignment },
    { type: 'UpdateUser', user: assignment.user, username: 'lovelace@example.com' },
  );
  await cache.waitFor(/lovelace@example.com lost custom:B, and now has 0/);
});
