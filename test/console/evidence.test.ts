import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { verifyPack } from '@permledger/event-log';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../support/index.ts';
import { accessibilityFaults, browser, expectText, openSignedIn } from './testing/browser.ts';
import { serveSampleOrg } from './testing/setting.ts';

it.skipIf(!browser)('downloads an evidence pack as a .zip that verifies with the key on show', async () => {
  const page = await openSignedIn(await serveSampleOrg(), 'review');
  await page.getByRole('button', { name: 'Evidence pack' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Download' }).click();
  await expectText(dialog).toContain('Say when the period starts');
  await dialog.getByRole('textbox', { name: 'From' }).fill('2020-01-01');
  await dialog.getByLabel('Permissions').fill('system:ModifyAllData\nfield:Account.Rating:edit\n');
  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Download' }).click();

  const folder = temporaryFolder();
  const files = unzipSync(readFileSync(await (await download).path()));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  expect(await verifyPack(folder, await dialog.locator('pre').innerText())).toMatchObject({
    ok: true,
    manifest: { permissions: ['system:ModifyAllData', 'field:Account.Rating:edit'] },
  });
  expect(await accessibilityFaults(page)).toEqual([]);
});
