import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { newLedger, temporaryFolder } from '../support/index.ts';
import { accessibilityFaults, browser, expectText, exported, openSignedIn, paramOf, visit } from './testing/browser.ts';
import { serveSampleOrg } from './testing/setting.ts';

const ADA = 'ada@example.com';
const RATING = 'field:Account.Rating:edit';

describe.skipIf(!browser)('an auditor on the sample org', () => {
  let server: Awaited<ReturnType<typeof serveSampleOrg>>;
  /** The commit in which Ada left the sales team. */
  let move: { commit: number; commitEnd: number; time: string };
  beforeAll(async () => {
    server = await serveSampleOrg();
    [move] = (await server.client.history({ user: ADA, type: 'AssignmentRevoked' })).events;
  });

  it('searches, moves back in time, sees a revoked permission return, and opens its explanation', async () => {
    const page = await openSignedIn(server, 'users');
    await page.getByRole('table').waitFor();
    await page.keyboard.press('/');
    await page.keyboard.type('moreau');
    await page.getByRole('option', { name: ADA }).click();
    await page.getByRole('tab', { name: 'Fields' }).click();
    await page.getByLabel('Also what is not held').click();
    await page.getByRole('button', { name: `${RATING}: no` }).click();
    const explanation = page.getByRole('complementary', { name: 'Explanation' });
    await expectText(explanation).toMatch(/Denied[^]*Ada moves from sales to lead support/);
    const time = page.getByRole('region', { name: 'Time control' });
    await expectText(time).toMatch(/^Present/);

    const twoDaysBefore = new Date(Date.parse(move.time) - 2 * 86_400_000).toISOString().slice(0, 10);
    await page.getByRole('textbox', { name: 'Go to' }).fill(twoDaysBefore);
    await page.keyboard.press('Enter');
    await expectText(time).toMatch(new RegExp(`^Past\\s+${twoDaysBefore} 23:59:59 UTC\\+0[12]:00`));
    await page.getByRole('button', { name: `${RATING}: yes` }).waitFor();
    await expectText(explanation).toMatch(
      /Allowed[^]*hugo@example.com\s+Sales team at launch\s+Sales_Team[^]*Accounts[^]*First permission model/,
    );

    const colleague = await openSignedIn(server, page.url().split('#/')[1]);
    await expectText(colleague.getByRole('complementary')).toContain('Allowed');
    await page.goBack();
    await expectText(explanation).toContain('Denied');

    await page.getByLabel('Time zone').focus();
    await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
    await expectText(time).toContain('times in UTC+09:00');
  });

  it('steps commit by commit, drags the timeline, and comes back, by keyboard too', async () => {
    const page = await openSignedIn(server, `permission?name=${RATING}&at=${move.commitEnd}`);
    const holders = page.getByRole('table');
    await expectText(holders).not.toContain(ADA);
    await page.getByRole('button', { name: 'Previous commit' }).click();
    await expectText(holders).toContain(ADA);
    await expect.poll(() => paramOf(page, 'at')).toBe(String(move.commit - 1));

    const slider = page.getByRole('slider');
    await expectText(page.getByRole('region', { name: 'Time control' })).toContain(`Position ${move.commit - 1}`);
    await slider.press('ArrowRight');
    await expectText(holders).not.toContain(ADA);
    await slider.press('End');
    await expect.poll(() => paramOf(page, 'at')).toBeNull();

    const { x, y, width } = (await slider.boundingBox())!;
    await page.mouse.move(x + width - 2, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + 10, { steps: 4 });
    await page.mouse.up();
    await expectText(holders).toContain(ADA);
    const { from, to } = await server.client.timeline();
    const share = () => (Date.parse(paramOf(page, 'at')!) - Date.parse(from)) / (Date.parse(to) - Date.parse(from));
    await expect.poll(share).toBeCloseTo(0.5, 2);
    await page.goBack();
    await expect.poll(() => paramOf(page, 'at')).toBeNull();
  });

  it('moves through the matrix and opens an explanation without a mouse', async () => {
    const page = await openSignedIn(server, `user?name=${ADA}`);
    const focused = () => page.evaluate(() => document.activeElement?.getAttribute('aria-label'));
    await page
      .getByRole('group', { name: /^Rows of/ })
      .getByRole('button', { name: 'View all fields', exact: true })
      .focus();
    await page.keyboard.press('Tab');
    await expect.poll(focused).toBe('object:Account:read: yes');
    for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await expectText(page.getByRole('complementary')).toContain('object:Case:create');
    await page.keyboard.press('Escape');
    await expect.poll(focused).toBe('object:Case:create: yes');
    await expect.poll(() => page.locator('tbody button:not([tabindex="-1"])').count()).toBe(1);
  });

  it('finds a grant that lasted five minutes', async () => {
    const page = await openSignedIn(server, 'permission?name=system:ModifyAllData&tz=UTC');
    await expectText(page.getByRole('main')).toContain('None seen, but the whole answer is not known');
    await page.getByRole('tab', { name: 'Given by' }).click();
    await expectText(page.getByRole('table')).toContain('Break_Glass');
    await page.getByRole('tab', { name: 'During a period' }).click();
    await expectText(page.getByRole('row', { name: 'chen@example.com' })).toMatch(
      /Break_Glass\s+\S+ 02:10:00\s+\S+ 02:15:00/,
    );
    await page.getByRole('button', { name: /^Explain .* for chen/ }).click();
    await expectText(page.getByRole('complementary')).toMatch(/As it stood at \S+ 02:10:00[^]*Allowed[^]*Break_Glass/);
    await page.getByRole('button', { name: 'Follow the time control' }).click();
    await expectText(page.getByRole('complementary')).toContain('Denied');

    await page.getByRole('link', { name: 'chen@example.com' }).first().click();
    await page.getByRole('combobox', { name: 'Explain a permission' }).fill('object:Never__c:read');
    await page.keyboard.press('Enter');
    await expectText(page.getByRole('complementary')).toMatch(/object:Never__c:read[^]*Denied/);
  });

  it('sees what a group includes, mutes and is held by', async () => {
    const page = await openSignedIn(server, 'sets');
    await page.getByRole('link', { name: 'Support_Team', exact: true }).click();
    await expectText(page.getByRole('main')).toContain('Includes Accounts, Cases');
    await page.getByRole('button', { name: 'object:Account:delete: muted' }).waitFor();
    await page.getByRole('tab', { name: 'Holders' }).click();
    await expectText(page.getByRole('row', { name: 'dara@example.com' })).toMatch(/Inactive[^]*Support team at launch/);
  });

  it('goes from a commit in the history to who gained and lost by it, and exports that', async () => {
    const page = await openSignedIn(server, 'history');
    await page.getByRole('combobox', { name: 'User' }).fill(ADA);
    await page.keyboard.press('Enter');
    await expectText(page.getByRole('list', { name: 'Commits' })).not.toContain('Joins sales');
    const commit = page.getByRole('listitem').filter({ hasText: 'Ada moves from sales' });
    await commit.getByRole('link', { name: 'Who gained or lost' }).click();
    await expectText(page.getByRole('row', { name: RATING })).toMatch(/Lost[^]*Revoked group Sales_Team/);

    const { changes } = await server.client.diff({ from: move.commit - 1, to: move.commitEnd });
    const { name, text } = await exported(page);
    expect(name).toMatch(new RegExp(`^Changes-from-.+-to-.+-Europe-Oslo-position-${move.commitEnd}.csv$`));
    expect(text.trimEnd().split('\n')).toHaveLength(changes.length + 1);
  });

  it('returns to the same place in a long history after Back', async () => {
    const page = await openSignedIn(server, 'history');
    const main = page.getByRole('main');
    await page.getByRole('button', { name: 'Show older commits' }).click();
    const link = main.getByRole('listitem').filter({ hasText: 'First permission model' }).getByRole('link').first();
    await link.scrollIntoViewIfNeeded();
    const place = await main.evaluate((box) => box.scrollTop);
    await link.click();
    await page.getByRole('tab', { name: 'Holders' }).waitFor();
    await page.goBack();
    expect(place).toBeGreaterThan(1000);
    await expect.poll(() => main.evaluate((box) => box.scrollTop)).toBe(place);
  });

  it('reviews access, and verifies the log against a checkpoint', async () => {
    const page = await openSignedIn(server, 'review');
    await expectText(page.getByRole('main')).toContain('The log verifies');
    await page.getByRole('button', { name: 'Inactive holders' }).click();
    await expectText(page.getByRole('table')).toMatch(/^[^@]*dara@example.com[^@]*$/);

    async function saved(name: string, content) {
      const file = join(temporaryFolder(), name);
      writeFileSync(file, await content);
      return file;
    }
    const checkpoint = await server.local.ok('checkpoint');
    const check = async (text) =>
      page
        .locator('input[type=file]')
        .first()
        .setInputFiles(await saved('checkpoint.txt', text));
    await check(Buffer.from(`\uFEFF${checkpoint.trimEnd().replaceAll('\n', '\r\n')}`, 'utf16le'));
    await expectText(page.getByRole('main')).toContain('It agrees with the checkpoint');
    await check(checkpoint.replace(/^\d+$/m, '2'));
    await expectText(page.getByRole('main')).toContain('The log does not verify');
    const verified = page.waitForResponse('**/v1/verify');
    await page.getByRole('button', { name: 'Verify again' }).click();
    expect(await (await verified).json()).toMatchObject({ ok: false });
    await visit(page, 'users');
    await visit(page, 'review');
    await expectText(page.getByRole('main')).toContain('The log does not verify');

    // Another ledger signs the same log, with a key that this server has never seen.
    const other = newLedger();
    await other.ok('--org', 'sample', 'restore', await saved('export.jsonl', server.local.ok('export')));
    const foreign = await other.json('--org', 'sample', 'checkpoint');
    await page.getByRole('button', { name: 'Forget the checkpoint' }).click();
    await expectText(page.getByRole('main')).toContain('The log verifies');
    await check(foreign.checkpoint);
    await expectText(page.getByRole('main')).toMatch(/does not verify|signature was not checked/);
    await page
      .locator('input[type=file]')
      .last()
      .setInputFiles(await saved('key.txt', foreign.verifierKey));
    await expectText(page.locator('[data-tone=good]').first()).toContain('whose signature is valid');
  });

  it('runs every example query, and the same query in the past', async () => {
    const page = await openSignedIn(server, 'query');
    const buttons = page.getByRole('group', { name: 'Examples' }).getByRole('button');
    await buttons.first().waitFor();
    const examples = await buttons.all();
    expect(examples.length).toBeGreaterThan(3);
    for (const example of examples) {
      await example.click();
      const { text } = await exported(page);
      // A muting set's rows would show as grants of a set without a name.
      expect(text, paramOf(page, 'q')!).not.toMatch(/^,|^[^,\n]*,$/m);
    }
    await page.getByLabel('SOQL').fill(`SELECT Profile.Name FROM User WHERE Username = '${ADA}'`);
    await page.keyboard.press('Control+Enter');
    await expectText(page.getByRole('table')).toMatch(/Profile.Name\s+Standard User/);
    await page.getByRole('textbox', { name: 'Go to' }).fill(String(move.commit - 1));
    await page.keyboard.press('Enter');
    await expectText(page.getByRole('table')).toContain('Sales User');
    await page.getByLabel('SOQL').fill('SELECT Nope FROM User');
    await page.keyboard.press('Control+Enter');
    await expectText(page.getByRole('alert')).toContain('Nope');
  });

  it('meets no accessibility fault in any view, light or dark', async () => {
    const page = await openSignedIn(server);
    for (const view of [
      'overview',
      'policies',
      `two-users?first=${ADA}&second=ben@example.com`,
      'users',
      `user?name=${ADA}&why=${RATING}&why.user=${ADA}`,
      `user?name=${ADA}&tab=assignments&at=${move.commit - 1}&why=${RATING}&why.user=${ADA}`,
      'user?name=nobody',
      'sets',
      'set?name=Support_Team',
      'permission?name=system:ModifyAllData&tab=period',
      `history?user=${ADA}`,
      `compare?from=${move.commit - 1}&at=${move.commitEnd}`,
      'review?finding=coming-expiry',
      'query?q=SELECT+Username+FROM+User',
      'permissions?permissions.filter=Refund&change=grant',
    ]) {
      await visit(page, view);
      expect.soft(await accessibilityFaults(page), view).toEqual([]);
    }
    await page.keyboard.press('Escape');
    await page.getByRole('combobox', { name: 'Search' }).fill('sales');
    await page.getByRole('option', { name: 'Sales_Team' }).first().waitFor();
    await page.keyboard.press('ArrowDown');
    expect.soft(await accessibilityFaults(page), 'search').toEqual([]);
    await page.getByRole('button', { name: 'Sign out' }).click();
    expect.soft(await accessibilityFaults(page), 'sign-in').toEqual([]);
  });
});
