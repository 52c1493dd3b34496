import { beforeAll, describe, expect, it } from 'vitest';
import { startServer } from '../support/index.ts';
import {
  accessibilityFaults,
  browser,
  expectText,
  exported,
  goTo,
  openSignedIn,
  openTab,
  paramOf,
  signIn,
  visit,
} from './testing/browser.ts';
import { withClient } from './testing/setting.ts';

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

  it('warns in a preview of the policy that the grant would break', async () => {
    const user = await newUser('watched');
    const policy = { type: 'DefinePolicy', name: 'Watch_refunds', mode: 'watch', allOf: [['custom:Refund']] };
    await commit('Watch', ...set('Refunds', ['custom:Refund']), policy);
    const page = await openSignedIn(server, `user?name=${user}&change=grant&change.user=${user}&change.set=Refunds`);
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Reason').fill('Covers for Ben');
    await dialog.getByRole('button', { name: 'Preview' }).click();
    await expectText(dialog).toMatch(/would break Watch_refunds[^]*custom:Refund \(Refunds\)/);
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
    // The second click of a double click, on the button that has taken Preview's place.
    await dialog.getByRole('button', { name: 'Confirm grant', disabled: false }).dispatchEvent('click', { detail: 2 });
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

  it('says that a change may have been written when its answer is lost, and sends it again with the same id', async () => {
    const user = await newUser('lost');
    const page = await openSignedIn(server, `users?change=grant&change.user=${user}&change.set=Sales`);
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Reason').fill('Joins sales');
    await dialog.getByRole('button', { name: 'Preview' }).click();
    await dialog.getByRole('table').waitFor();
    let held;
    await page.route('**/v1/commands', async (route) => (held = await route.fetch().then(() => route)), { times: 1 });
    await dialog.getByRole('button', { name: 'Confirm grant' }).click();
    await expect.poll(() => held !== undefined).toBe(true);
    await page.keyboard.press('Escape');
    await held.abort();
    await expectText(dialog).toContain('It may have been written');
    expect(await dialog.innerText()).not.toMatch(/Nothing has been written|--url/);
    await dialog.getByRole('button', { name: 'Send again' }).click();
    await expectText(dialog).toContain(`Granted Sales to ${user}`);
    expect((await server.client.history({ user, type: 'PermissionSetAssigned' })).events).toHaveLength(1);
  });

  it('follows a record through a rename, its deletion and the reuse of its name', async () => {
    const title = () => expectText(page.getByRole('heading', { level: 1 }));
    const { position: first } = await commit('Set up', ...set('First', [READ]));
    const user = await newUser('sam', 'First');
    const page = await openSignedIn(server, `users?users.filter=sam`);
    const main = page.getByRole('main');
    const linkTo = async (name: string) => (await main.getByRole('link', { name }).getAttribute('href'))!.slice(2);
    const [toSet, toUser] = [await linkTo('First'), await linkTo(user)];
    await commit(
      'Renamed',
      { type: 'UpdatePermissionSet', permissionSet: 'First', name: 'Second' },
      { type: 'UpdateUser', user, username: 'samuel@example.com' },
      { type: 'CreateUser', username: user },
      ...set('First', ['object:Case:read']),
    );
    await visit(page, toSet);
    await title().toBe('Second');
    await goTo(page, first);
    await title().toBe('First');
    await main.getByRole('button', { name: `${READ}: yes` }).waitFor();
    await visit(page, toUser);
    await title().toBe('samuel@example.com');

    await commit(
      'No longer needed',
      { type: 'RevokeAssignment', user: 'samuel@example.com', permissionSet: 'Second' },
      { type: 'DeletePermissionSet', permissionSet: 'Second' },
    );
    await visit(page, 'set?name=Second');
    await expectText(main).toMatch(/It had been deleted[^]*No longer needed/);
    await commit('Name reused', ...set('Second', ['object:Lead:read']));
    await visit(page, toUser);
    await main.getByRole('link', { name: 'Second' }).click();
    await expectText(main).toContain('It had been deleted');
    await visit(page, `permission?name=${READ}&tab=period`);
    await main.getByRole('link', { name: 'Second' }).click();
    await main.getByRole('button', { name: 'Show it as it last was' }).click();
    await main.getByRole('button', { name: `${READ}: yes` }).waitFor();
  });

  it('follows two compared users through a swap of their names, until another is chosen', async () => {
    const [seller, idler] = [await newUser('seller', 'Sales'), await newUser('idler')];
    const page = await openSignedIn(server, `user?name=${seller}`);
    await page.getByRole('link', { name: 'Compare with…' }).click();
    await page.getByRole('combobox', { name: 'Second user' }).fill(idler);
    await page.keyboard.press('Enter');
    const row = page.getByRole('row', { name: READ });
    await expectText(row).toMatch(/Yes[^]*No/);
    const link = page.url().split('#/')[1];

    await commit(
      'Names change hands',
      { type: 'UpdateUser', user: seller, username: 'former-seller@example.com' },
      { type: 'UpdateUser', user: idler, username: seller },
      { type: 'CreateUser', username: idler },
    );
    await visit(page, 'users');
    await visit(page, link);
    const first = page.getByRole('combobox', { name: 'First user' });
    await expect.poll(() => first.inputValue()).toBe('former-seller@example.com');
    await expectText(page.getByRole('row').first()).toMatch(/former-seller@example.com\s+seller@example.com/);
    await expectText(row).toMatch(/Yes[^]*No/);

    await first.fill(seller);
    await page.keyboard.press('Enter');
    await expectText(page.getByRole('main')).toContain('the same user twice');
  });

  it('lets a delegate grant and revoke the sets delegated to them, and offers no others', async () => {
    const [delegate, user] = [await newUser('delegate'), await newUser('joiner')];
    const delegation = { type: 'DelegateAssignment', to: delegate, permissionSets: ['Sales', 'Suspended'] };
    await commit('Set up', ...set('Suspended', [READ]), delegation);
    await commit('Grows', { type: 'GrantPermissions', permissionSet: 'Suspended', permissions: ['system:ViewSetup'] });
    const page = await openSignedIn(server, '', { token: await server.tokenFor(delegate) });
    const dialog = page.getByRole('dialog');
    for (const action of ['Grant', 'Revoke']) {
      await page.getByRole('button', { name: 'Grant or revoke' }).click();
      await dialog.getByRole('radio', { name: action }).check();
      await dialog.getByRole('textbox', { name: 'User' }).fill(user);
      expect(await dialog.getByRole('option').allInnerTexts()).toEqual(['Choose one', 'Sales']);
      await dialog.getByLabel('Permission set or group').selectOption({ label: 'Sales' });
      await dialog.getByLabel('Reason').fill('Asked for by the team');
      if (action === 'Grant') expect(await accessibilityFaults(page)).toEqual([]);
      await dialog.getByRole('button', { name: 'Preview' }).click();
      await expectText(dialog.getByRole('table')).toContain(READ);
      await dialog.getByRole('button', { name: `Confirm ${action}` }).click();
      await dialog.getByRole('button', { name: 'Done' }).click();
      expect(await allowed(user)).toBe(action === 'Grant');
    }

    await commit('Audits too', assign(delegate, 'Auditor'), assign(user, 'Sales'), assign(user, 'Suspended'));
    await visit(page, `user?name=${user}&tab=assignments`);
    await page.getByRole('button', { name: `Revoke Sales from ${user}` }).waitFor();
    expect(await page.getByRole('button', { name: /^Revoke/ }).count()).toBe(1);
    await visit(page, 'set?name=Sales');
    await page.getByRole('button', { name: 'Grant to a user' }).click();
    expect(await dialog.locator('option:checked').innerText()).toBe('Sales');
    await visit(page, 'set?name=Auditor');
    await page.getByRole('heading', { name: 'Auditor' }).waitFor();
    expect(await page.getByRole('button', { name: 'Grant to a user' }).count()).toBe(0);
  });

  it("counts the rows of a set's holders, and finds Müller by Muller", async () => {
    await commit('Set up', ...set('Counted', [READ]));
    const [active, inactive] = [await newUser('jan', 'Counted'), await newUser('gone', 'Counted')];
    await commit(
      'Changes',
      { type: 'UpdateUser', user: active, lastName: 'Müller' },
      { type: 'DeactivateUser', user: inactive },
    );
    const page = await openSignedIn(server, 'set?name=Counted&tab=holders');
    await expectText(page.getByRole('main')).toMatch(
      /Holders 2[^]*Active users for whom it is in force: 1\s[^]*2 rows/,
    );
    await page.getByRole('searchbox').fill('active');
    await expectText(page.getByRole('main')).toContain('1 of 2 rows');
    await page.getByRole('combobox', { name: 'Search' }).fill('Muller');
    await page.getByRole('option', { name: active }).waitFor();
  });

  it('offers no grant to an auditor, and to anyone else only their own access, kept fresh', async () => {
    const auditor = await openSignedIn(server, 'set?name=Sales&change=grant', {
      token: await server.tokenFor(await newUser('kai', 'Auditor')),
    });
    await auditor.getByRole('table').waitFor();
    expect(await auditor.getByRole('button', { name: /grant|preview/i }).count()).toBe(0);

    await commit('Set up', ...set('Assigner', ['system:AssignPermissionSets']));
    const user = await newUser('eli', 'Sales', 'Assigner');
    const { token, id } = await server.client.createToken({ user });
    const clerk = await openSignedIn(server, 'users?change=grant', { token });
    await clerk.getByRole('img', { name: `${READ}: yes` }).waitFor();
    expect(await clerk.getByRole('navigation').count()).toBe(0);
    expect(await clerk.getByRole('button', { name: /grant|preview/i }).count()).toBe(0);
    expect(await accessibilityFaults(clerk)).toEqual([]);

    await commit('Moves on', { type: 'RevokeAssignment', user, permissionSet: 'Sales' });
    await expectText(clerk.getByRole('main')).toContain('holds no object permissions');
    await server.client.revokeToken({ id });
    await expectText(clerk.getByRole('main')).toContain('You were signed out');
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
    expect((await exported(page)).text).toContain(`"'=HYPERLINK(""http://example.com"",""x"")"`);
    expect(await page.getByRole('main').locator('img').count()).toBe(0);
  });

  it('draws only a few of 10,000 rows, and filters, sorts and exports them all, and keeps focus and place', async () => {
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
    expect((await exported(page)).text.trimEnd().split('\n')).toHaveLength(10_001);
    const rows = page.getByRole('group', { name: /^Rows of/ });
    const focusedRow = () => page.evaluate(() => Number(document.activeElement?.closest('tr')?.dataset.index));
    const scrolled = () => rows.evaluate((box) => box.scrollTop);
    await rows.locator('tbody button').first().focus();
    for (let presses = 0; presses < 5; presses++) await page.keyboard.press('PageDown');
    await expect.poll(focusedRow).toBeGreaterThan(30);
    await page.keyboard.press('End');
    await expect.poll(focusedRow).toBe(9999);
    await page.keyboard.press('PageUp');
    await expect.poll(focusedRow).toBeLessThan(9995);
    await rows.evaluate((box) => box.scrollTo(0, 37 * 5000));
    await expect.poll(() => rows.evaluate((box) => box === document.activeElement)).toBe(true);

    await page.getByRole('link', { name: 'Review' }).click();
    await page.getByRole('heading', { name: 'Review' }).waitFor();
    await page.goBack();
    await expect.poll(scrolled).toBeCloseTo(37 * 5000, -3);
    await page.getByRole('searchbox').fill('f1');
    await expect.poll(scrolled).toBe(0);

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
    await expectText(main).toContain('It was created after this moment');
    await visit(page, 'users?at=999999');
    await expectText(main).toContain('past the last event');
    await page.getByRole('button', { name: 'Back to now' }).click();
    await page.getByRole('table').waitFor();
    await visit(page, 'constructor?tz=Nowhere&zoom=x');
    await expectText(main).toContain('No such view');

    const user = await newUser('past', 'Sales');
    const { position } = await commit('Leaves', { type: 'RevokeAssignment', user, permissionSet: 'Sales' });
    await visit(page, `user?name=${user}&at=${position - 1}&why=${READ}&why.user=${user}`);
    const body = page.locator('body');
    await expectText(body).toContain('Allowed');
    let hangs = true;
    const hanging = [];
    await page.route('**/v1/**', (route) => (hangs ? hanging.push(route) : route.abort()));
    await page.getByRole('button', { name: 'Back to now' }).click();
    await expectText(body).toMatch(/Present\s+Loading/);
    expect(await body.innerText()).not.toMatch(/Allowed|Live/);
    hangs = false;
    for (const route of hanging) await route.abort();
    await expectText(body).toMatch(/No answer[^]*could not be loaded[^]*could not be loaded/);
    expect(await body.innerText()).not.toContain('--url');
    // The console also retries by itself, which removes the button. So the network returns only with the click.
    await page.evaluate(() => addEventListener('click', () => sessionStorage.setItem('clicked', 'yes'), true));
    await page.route('**/v1/**', async (route) =>
      (await page.evaluate(() => sessionStorage.getItem('clicked'))) ? route.continue() : route.abort(),
    );
    await page.getByRole('button', { name: 'Try again' }).click();
    await expectText(body).toMatch(/Live[^]*holds no object permissions[^]*Denied/);
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  });
});
