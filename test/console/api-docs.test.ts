import { expect, it } from 'vitest';
import { browser, openTab } from './testing/browser.ts';
import { serveSampleOrg } from './testing/setting.ts';

it.skipIf(!browser)('/docs opens at an error, shows the routes and tries one, all from its own server', async () => {
  const server = await serveSampleOrg();
  const page = await openTab(server);
  await page.goto(`${server.url}/docs#NOT_FOUND`);
  const route = page.locator('.opblock', { has: page.locator('[data-path="/v1/me"]') });
  await route.waitFor();
  await expect.poll(async () => Math.abs((await page.locator('#NOT_FOUND').boundingBox())!.y)).toBeLessThan(900);

  const commands = page.locator('.opblock', { has: page.locator('[data-path="/v1/commands"]') });
  await commands.locator('.opblock-summary-control').click();
  await commands.getByText('expectedPosition').first().waitFor();

  await page.getByRole('button', { name: 'Authorize', exact: true }).click();
  await page.locator('.auth-container input').fill(server.token);
  await page.getByRole('button', { name: 'Apply credentials' }).click();
  await page.locator('.close-modal').click();
  await route.locator('.opblock-summary-control').click();
  await route.getByRole('button', { name: 'Try it out' }).click();
  await route.getByRole('button', { name: 'Execute' }).click();
  await expect.poll(() => route.locator('.live-responses-table').textContent()).toContain('"org": "sample"');
});
