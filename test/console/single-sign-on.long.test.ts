import type { Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { startProvider } from '../sign-in/provider.ts';
import { startServer } from '../support/index.ts';
import { accessibilityFaults, browser, expectText, openTab, signIn } from './testing/browser.ts';
import { withClient } from './testing/setting.ts';

const [ADMIN, ADA] = ['admin@permledger.local', 'ada@example.com'];

describe.skipIf(!browser)('single sign-on', () => {
  let provider;
  let server;
  beforeAll(async () => {
    provider = await startProvider();
    server = withClient({
      ...(await startServer({ flags: ['--oidc', JSON.stringify(provider.settings)] })),
      issuer: provider.issuer,
    });
    await server.client.commands({
      commands: [{ type: 'CreateUser', username: ADA }, provider.link(ADMIN, 'root'), provider.link(ADA, 'ada-1')],
    });
  });
  beforeEach(() =>
    provider.configure({ consoleUrl: `${server.url}/`, tokenSeconds: 3600, isDown: false, requests: [] }),
  );
  afterAll(() => provider.close());

  const leave = (page: Page) => page.getByRole('button', { name: 'Continue with Example' }).click();
  const signOutButton = (page: Page) => page.getByRole('button', { name: 'Sign out' });
  async function signOn(page: Page, account: string) {
    await leave(page);
    await page.getByLabel('Account').fill(account);
    await page.keyboard.press('Enter');
  }

  it('returns to the view that was asked for, records nothing, and takes a code only once', async () => {
    const { position } = await server.client.me();
    const page = await openTab(server, 'users');
    await page.getByRole('button', { name: 'Continue with Example' }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    let pending = '';
    await page.exposeFunction('keep', (text) => (pending ||= text ?? ''));
    await page.addInitScript(`keep(sessionStorage.getItem('permledger.sign-in'))`);
    const [asked, answered] = [page.waitForRequest(/\/auth\?/), page.waitForRequest(/\?code=/)];
    await signOn(page, 'root');
    await page.getByRole('link', { name: ADA }).waitFor();
    expect((await asked).url()).toContain('code_challenge_method=S256');
    expect(page.url()).toBe(`${server.url}/#/users`);
    await page.reload();
    await signOutButton(page).click();
    await expect.poll(() => provider.state.requests).toContain('/token/revocation');
    expect(await page.evaluate('sessionStorage.length + localStorage.length')).toBe(0);
    expect((await server.client.me()).position).toBe(position);

    await page.goto((await answered).url());
    await expectText(page.getByRole('main')).toContain('used already');
    // Even with the verifier, the code is spent.
    await page.evaluate((text) => sessionStorage.setItem('permledger.sign-in', text), pending);
    await page.goto((await answered).url());
    await expectText(page.getByRole('main')).toContain('invalid_grant');
  });

  it('tells someone who is not linked how to be, and lets them try another account', async () => {
    const page = await openTab(server);
    await signOn(page, '<b>stranger</b>');
    await expectText(page.getByRole('status')).toContain(`--issuer ${provider.issuer} --subject='<b>stranger</b>'`);
    await signOn(page, 'root');
    await signOutButton(page).waitFor();
  });

  it('renews its token, and ends when the user is deactivated', async () => {
    provider.state.tokenSeconds = 8;
    const page = await openTab(server);
    await signOn(page, 'ada-1');
    await expect.poll(() => provider.state.requests.filter((path) => path === '/token').length).toBeGreaterThan(1);
    await signOutButton(page).waitFor();
    await server.client.commands({ commands: [{ type: 'DeactivateUser', user: ADA }] });
    await expectText(page.getByRole('main').first()).toContain('inactive or frozen');
  });

  it('says when the provider is down, and still takes a token', async () => {
    provider.state.isDown = true;
    const page = await openTab(server);
    await leave(page);
    await expectText(page.getByRole('status')).toContain(`Signing in at ${provider.issuer} failed`);
    await signIn(page, server.token);
    await signOutButton(page).waitFor();
  });
});
