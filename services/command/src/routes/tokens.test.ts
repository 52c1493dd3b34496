import { assign, createUser, setWith } from '@permledger/domain/testing';
import { createApp, inProcessFetch } from '@permledger/http';
import { describe, expect, it } from 'vitest';
import { fixture, ORG } from '../testing/fixture.ts';
import { commandRoutes } from './index.ts';

const ADA = 'ada@example.com';

/** The administrator and Ada, who has no rights, each with a token. */
async function given() {
  const { service, run, log } = await fixture();
  const app = createApp({ screen: (credential) => service.screen(credential) });
  commandRoutes(app, service);
  const send = inProcessFetch(app, { org: ORG });
  async function call(token, method, path, body) {
    const headers = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': 'application/json' }),
    };
    const response = await send(`http://ledger/v1/tokens${path}`, {
      method,
      headers,
      body: body && JSON.stringify(body),
    });
    return response.json();
  }
  const admin = await call(undefined, 'POST', '', {});
  await run(createUser(ADA));
  const ada = await call(admin.token, 'POST', '', { user: ADA, label: 'Laptop' });
  return { call, run, log, admin, ada };
}

describe('the token routes', () => {
  it('show a token once, in the shape that the sf CLI takes, and store only its hash', async () => {
    const { call, log, admin, ada } = await given();
    expect([admin.orgCreated, ada.token]).toEqual([true, expect.stringMatching(/^00D\w{15}!acme\./)]);
    const stored = (await log.read(ORG, 0, 100)).join() + JSON.stringify(await call(admin.token, 'GET', ''));
    expect(stored).toContain(ada.id);
    expect(stored).not.toContain(ada.token.split('.')[1]);
  });

  it("list only the caller's own without a right, and do not tell which users exist", async () => {
    const { call, run, ada } = await given();
    expect((await call(ada.token, 'GET', '')).tokens).toMatchObject([{ username: ADA, label: 'Laptop' }]);
    for (const user of ['admin@permledger.local', 'nobody@example.com']) {
      expect((await call(ada.token, 'GET', `?user=${user}`)).code).toBe('FORBIDDEN');
    }
    await run(...setWith('Auditor', 'system:ViewSetup'), assign(ADA, 'Auditor'));
    expect((await call(ada.token, 'GET', '')).tokens).toHaveLength(2);
  });

  it('end a token at once, and list it only when asked to', async () => {
    const { call, admin, ada } = await given();
    const { instant } = await call(ada.token, 'DELETE', `/${ada.id}?reason=Lost`);
    expect((await call(ada.token, 'GET', '')).code).toBe('UNAUTHENTICATED');
    expect((await call(admin.token, 'GET', `?user=${ADA}`)).tokens).toEqual([]);
    expect((await call(admin.token, 'GET', `?user=${ADA}&includeRevoked=true`)).tokens).toMatchObject([
      { revokedAt: instant },
    ]);
  });

  it('keep later pages on the position of the first', async () => {
    const { call, admin, ada } = await given();
    const { cursor, position } = await call(admin.token, 'GET', '?limit=1');
    await call(admin.token, 'DELETE', `/${ada.id}`);
    expect(await call(admin.token, 'GET', `?limit=1&cursor=${cursor}`)).toMatchObject({
      position,
      tokens: [{ id: ada.id }],
    });
  });
});
