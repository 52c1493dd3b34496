import { beforeAll, describe, expect, it } from 'vitest';
import { startServer } from '../support/index.ts';
import {
  accessibilityFaults,
  browser,
  expectText,
  exportedCsv,
  openSignedIn,
  openTab,
  paramOf,
  signIn,
  visit,
  withClient,
} from './testing/browser.ts';

const READ = 'object:Account:read';

describe.skipIf(!browser)('the console', () => {
  let server: ReturnType<typeof withClient>;
  const commit = (reason: string | undefined, ...commands) => server.client.commands({ reason, commands });
  const allowed = async (user: string, permission = READ) => (await server.client.check({ user, permission })).allowed;
  const assign = (user: string, permissionSet: string) => ({ type: 'AssignPermissionSet', user, permissionSet });
  const set = (name: string, permissions: string[]) => [
    { type: 'CreatePermissionSet', name },
    { type: 'GrantPermissions', permissionSet: name, permissions, withPrerequisites: true },
  ];
  async function newUser(name: string, ...sets: string[]) {
    const username = `${name}@example.com`;
    await commit('Joins', { type: 'CreateUser', username }, ...sets.map((each) => assign(username, each)));
    return username;
  }

  beforeAll(async () => {
    server = withClient(await startServer());
    await commit('Set up', ...set('Sales', [READ]), ...set('Auditor', ['system:ViewSetup']));
  });

  it('refuses a wrong token, keeps a right one for the tab alone, and forgets it at sign-out', async () => {
    const page = await openTab(server, 'review');
    await signIn(page, `${server.token}x`);
    await expectText(page.getByRole('alert')).toMatch(/token/i);
    await signIn(page, ` ${server.token} `);
    await page.getByRole('heading', { name: 'Review' }).waitFor();
    await page.reload();
    await page.getByRole('heading', { name: 'Review' }).waitFor();
    expect(JSON.stringify(await page.context().storageState())).not.toContain(server.token);
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.reload();
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  });

  it('signs out, saying why, when its token is revoked', async () => {
    const { token, id } = await server.client.createToken({ user: await newUser('leaver', 'Auditor') });
    const page = await openSignedIn(server, 'users', { token });
    await page.getByRole('table').waitFor();
    await server.client.revokeToken({ id });
    await expectText(page.getByRole('main')).toContain('You were signed out');
  });

  it('grants after a preview that writes nothing, and revokes the same way', async () => {
    const user = await newUser('ada');
    const page = await openSignedIn(server, `user?name=${user}`);
    await page.getByRole('button', { name: 'Grant a set' }).click();
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('combobox', { name: 'Permission set or group' }).fill('sal');
    await page.getByRole('option', { name: 'Sales' }).click();
    await dialog.getByLabel('Expires').fill('2099-01-31T17:00');
    await dialog.getByRole('button', { name: 'Preview' }).click();
    expect(await dialog.getByLabel('Reason').evaluate((field) => field.validity.valueMissing)).toBe(true);
    await dialog.getByLabel('Reason').fill('Covers for Ben');
    const before = (await server.client.me()).position;
    await dialog.getByRole('button', { name: 'Preview' }).click();
    await expectText(dialog.getByRole('table')).toMatch(/Gained\s+object:Account:read/);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect([(await server.client.me()).position, await allowed(user)]).toEqual([before, false]);

    await dialog.getByRole('button', { name: 'Confirm grant' }).click();
    await dialog.getByRole('button', { name: 'Done' }).click();
    await page.getByRole('button', { name: `${READ}: yes` }).waitFor();
    expect((await server.client.userAssignments({ user })).assignments).toMatchObject([
      { to: '2099-01-31T16:00:00.000Z', granted: { reason: 'Covers for Ben' } },
    ]);

    await page.getByRole('tab', { name: 'Assignments' }).click();
    await page.getByRole('button', { name: `Revoke Sales from ${user}` }).click();
    await dialog.getByLabel('Reason').fill('Ben is back');
    await dialog.getByRole('button', { name: 'Preview' }).click();
    await expectText(dialog.getByRole('table')).toMatch(/Lost\s+object:Account:read/);
    await commit('Has no bearing on it', { type: 'CreateUser', username: 'other@example.com' });
    await dialog.getByRole('button', { name: 'Confirm revoke' }).click();
    await dialog.getByRole('button', { name: 'Done' }).waitFor();
    expect(await allowed(user)).toBe(false);
  });

  it('writes nothing when the set has grown since the preview', async () => {
    const user = await newUser('ben');
    await commit('Set up', ...set('Growing', [READ]));
    const page = await openSignedIn(server, `users?change=grant&change.user=${user}&change.set=Growing`);
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Reason').fill('Joins sales');
    await dialog.getByRole('button', { name: 'Preview' }).click();
    await expectText(dialog).toContain('gain 1 permission');
    await commit('Meanwhile', {
      type: 'GrantPermissions',
      permissionSet: 'Growing',
      permissions: ['object:Account:edit'],
    });
    await dialog.getByRole('button', { name: 'Confirm grant' }).click();
    await expectText(dialog).toMatch(/Nothing was written[^]*object:Account:edit/);
    expect(await allowed(user)).toBe(false);
  });

  it('offers no grant to an auditor, and only their own access to anyone else', async () => {
    const auditor = await openSignedIn(server, 'set?name=Sales&change=grant', {
      token: await server.tokenFor(await newUser('kai', 'Auditor')),
    });
    await auditor.getByRole('table').waitFor();
    expect(await auditor.getByRole('button', { name: /grant|preview/i }).count()).toBe(0);

    const clerk = await openSignedIn(server, 'users', { token: await server.tokenFor(await newUser('eli', 'Sales')) });
    await clerk.getByRole('img', { name: `${READ}: yes` }).waitFor();
    expect(await clerk.getByRole('navigation').count()).toBe(0);
    expect(await accessibilityFaults(clerk)).toEqual([]);
  });

  it('follows the log in the present, and stands still in the past', async () => {
    const user = await newUser('chen', 'Sales');
    const page = await openSignedIn(server, `user?name=${user}`, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await page.getByRole('button', { name: `${READ}: yes` }).waitFor();
    await page.getByRole('button', { name: /^Copy a link/ }).click();
    await page.getByRole('button', { name: 'Link copied' }).waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());

    await commit('Moves on', { type: 'RevokeAssignment', user, permissionSet: 'Sales' });
    await expectText(page.getByRole('main')).toContain('holds no object permissions');
    await page.getByRole('tab', { name: 'History' }).click();
    await expectText(page.getByRole('list', { name: 'Commits' })).toContain('Moves on');
    await commit('Comes back', assign(user, 'Auditor'));
    await expectText(page.getByRole('list', { name: 'Commits' })).toMatch(/Comes back[^]*Moves on/);

    await page.goto(link);
    await page.getByRole('button', { name: `${READ}: yes` }).waitFor();
    expect(paramOf(page, 'tz')).toBe('Europe/Oslo');
  });

  it('keeps names and reasons as text, on the page and in a spreadsheet', async () => {
    const markup = '<img src=x onerror=alert(1)> & co';
    const formula = '=HYPERLINK("http://example.com","x")';
    await commit(markup, { type: 'CreateProfile', name: markup });
    await commit(formula, { type: 'CreateUser', username: 'odd@example.com', profile: markup });
    const page = await openSignedIn(server, 'history');
    await expectText(page.getByRole('list', { name: 'Commits' })).toContain(`Created profile ${markup}`);
    await page.getByRole('link', { name: markup }).first().click();
    await expectText(page.getByRole('heading', { level: 1 })).toBe(markup);
    await page.getByRole('tab', { name: 'Holders' }).click();
    expect((await exportedCsv(page)).text).toContain(`"'=HYPERLINK(""http://example.com"",""x"")"`);
    expect(await page.getByRole('main').locator('img').count()).toBe(0);
  });

  it('draws only a few of 10,000 rows, and filters, sorts and exports them all', async () => {
    await commit(
      'Wide',
      ...set(
        'Wide',
        Array.from({ length: 10_000 }, (_, n) => `field:Account.F${n}__c:read`),
      ),
    );
    const page = await openSignedIn(server, `user?name=${await newUser('wide', 'Wide')}&tab=fields`);
    await expectText(page.getByRole('main')).toContain('10,000 rows');
    expect(await page.getByRole('row').count()).toBeLessThan(60);
    expect((await exportedCsv(page)).text.trimEnd().split('\n')).toHaveLength(10_001);
    await page.getByRole('group', { name: /^Rows of/ }).press('End');
    await page.getByRole('cell', { name: 'Account.F9999__c', exact: true }).waitFor();

    await page.getByRole('searchbox').fill('f777');
    await expectText(page.getByRole('main')).toContain('11 of 10,000 rows');
    await page.getByRole('button', { name: 'Field', exact: true }).dblclick();
    await expectText(page.getByRole('row').nth(1)).toContain('Account.F7779__c');
  });

  it('shows a period of the history that starts with a very large commit', async () => {
    const users = Array.from({ length: 150 }, (_, n) => ({ type: 'CreateUser', username: `bulk${n}@example.com` }));
    const { instant } = await commit('Bulk load', ...users);
    const page = await openSignedIn(server, `history?from=${instant}`);
    await page.getByRole('link', { name: 'All 150 events' }).click();
    await expectText(page.getByRole('main')).toContain('150 rows');
  });

  it('says what is wrong with a link, and recovers from a lost server', async () => {
    const page = await openSignedIn(server);
    const main = page.getByRole('main');
    await visit(page, 'set?name=Sails');
    await expectText(main).toContain('Did you mean "Sales"');
    await visit(page, 'set?name=Sales&at=1');
    await expectText(main).toContain('Not there at this moment');
    await visit(page, 'users?at=999999');
    await expectText(main).toContain('past the last event');
    await page.getByRole('button', { name: 'Back to now' }).click();
    await page.getByRole('table').waitFor();
    await visit(page, 'constructor?tz=Nowhere&zoom=x');
    await expectText(main).toContain('No such view');

    await page.route('**/v1/permission-sets*', (route) => route.abort());
    await visit(page, 'sets');
    await expectText(main).toContain('No answer');
    await page.unrouteAll();
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByRole('table').waitFor();
  });
});
