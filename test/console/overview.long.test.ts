import { beforeAll, describe, expect, it } from 'vitest';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer, temporaryFolder } from '../support/index.ts';
import { browser, expectText, openSignedIn, visit } from './testing/browser.ts';
import { serveSampleOrg, withClient } from './testing/setting.ts';

const ADA = 'ada@example.com';
const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();

describe.skipIf(!browser)('the overview, policies and coverage', () => {
  let server: Awaited<ReturnType<typeof serveSampleOrg>>;
  beforeAll(async () => {
    server = await serveSampleOrg();
  });

  it('lands on what needs a look, and leads to a violation, its exception and two users side by side', async () => {
    const page = await openSignedIn(server);
    const part = (name: string) => page.getByRole('region', { name });
    await expectText(part('Open violations')).toMatch(/femi@example.com breaks Invoice_and_refund\s+1 other violation/);
    await expectText(part('Expiries')).toMatch(/Refunds of ada[^]*Reports of kai/);
    await expectText(part('Gains')).toMatch(/ada@example.com\s+custom:Refunds[^]*Covers refunds/);
    await expectText(part('The log')).toMatch(/The log verifies[^]*not known[^]*3 snapshots[^]*audit trail/);

    await page.getByRole('link', { name: 'All violations' }).click();
    await expectText(page.getByRole('row', { name: ADA })).toMatch(/Excused[^]*Hugo reviews each one/);
    await page.getByRole('tab', { name: 'During a period' }).click();
    await page.getByRole('button', { name: 'Explain custom:Refunds for chen' }).first().click();
    await expectText(page.getByRole('complementary')).toMatch(/As it stood at[^]*Allowed/);
    await page.getByRole('tab', { name: 'Exceptions' }).click();
    await expectText(page.getByRole('row', { name: ADA })).toContain('grace@example.com');

    await page.getByRole('link', { name: ADA }).first().click();
    await page.getByRole('link', { name: 'Compare with…' }).click();
    await page.getByRole('combobox', { name: 'Second user' }).fill('ben@example.com');
    await page.keyboard.press('Enter');
    await expectText(page.getByRole('row', { name: 'custom:Refunds' })).toMatch(/Yes\s+through Refunds[^]*No/);
  });

  it('marks how each stretch is known, and neither denies nor counts where nothing is', async () => {
    const question = 'permission?name=custom:Refunds&why=custom:Refunds&why.user=ben@example.com';
    const page = await openSignedIn(server, `${question}&at=${daysAgo(220)}`);
    const time = page.getByRole('region', { name: 'Time control' });
    await expectText(time).toMatch(/Last sync .* ago/);
    const bands = time.getByRole('group', { name: 'Coverage' }).getByRole('img');
    await expect
      .poll(() => bands.evaluateAll((all) => all.map(({ title }) => title.split(',')[0])))
      .toEqual(['Not known', 'Seen only in snapshots', 'Reconstructed from the audit trail', 'Seen only in snapshots']);
    await expectText(page.getByRole('tab', { name: 'Holders' })).toMatch(/^Holders\s+not known$/);
    await expectText(page.getByRole('complementary')).toContain('The ledger has seen nothing that gives it');
    expect(await page.getByRole('complementary').innerText()).not.toContain('Denied');

    await visit(page, `${question}&at=${daysAgo(200)}`);
    await expectText(page.getByRole('complementary')).toContain('Denied, as far as is known');
    await visit(page, `${question}&at=${daysAgo(100)}`);
    await expectText(page.getByRole('main')).toContain('rests on the Setup Audit Trail');
    await expectText(page.getByRole('tab', { name: 'Holders' })).toMatch(/^Holders\s+1$/);
  });

  it('shows how to load an empty org, follows the import, and marks a frozen holder', async () => {
    const empty = withClient(await startServer());
    const page = await openSignedIn(empty);
    const main = page.getByRole('main');
    await expectText(main).toMatch(/This org is empty[^]*permledger import/);

    const folder = temporaryFolder();
    const files = {
      User: `Id,Username,IsActive\n005000000000009,${ADA},true`,
      UserLogin: 'UserId,IsFrozen\n005000000000009,true',
      PermissionSet: 'Id,Name,PermissionsRunReports\n0PS000000000009,Reports,true',
      PermissionSetAssignment: 'AssigneeId,PermissionSetId\n005000000000009,0PS000000000009',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.csv`), text);
    await empty.remote.ok('import', folder);
    await expectText(main).toContain('There are no policies');
    await expectText(page.getByRole('region', { name: 'Time control' })).toContain('Last export');
    await visit(page, 'set?name=Reports&tab=holders');
    await expectText(page.getByRole('row', { name: ADA })).toContain('Frozen');
  });
});
