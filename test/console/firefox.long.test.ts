import { orSkip } from '@permledger/infra/servers';
import puppeteer from 'puppeteer-core';
import { afterAll, expect, it } from 'vitest';
import { installed, serveSampleOrg } from './testing/setting.ts';

const FIREFOX = process.env.PERMLEDGER_TEST_FIREFOX ?? '/usr/bin/firefox-esr';
const ADA = 'ada@example.com';
const RATING = 'field:Account.Rating:edit';

// Playwright drives only its own patched Firefox. Puppeteer drives an ordinary one, by WebDriver BiDi.
const firefox = await orSkip('the console in Firefox', async () =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath: installed(FIREFOX),
    timeout: 120_000,
    defaultViewport: { width: 1440, height: 900 },
  }),
);
afterAll(() => firefox?.close());

it.skipIf(!firefox)('takes an auditor in Firefox from a search to the past, an explanation and a grant', async () => {
  const server = await serveSampleOrg();
  const [move] = (await server.client.history({ user: ADA, type: 'AssignmentRevoked' })).events;
  const page = await firefox!.newPage();
  page.setDefaultTimeout(60_000);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  const click = (selector: string) => page.locator(selector).click();
  const press = (text: string) => click(`::-p-xpath(//button[not(@disabled)][normalize-space()="${text}"])`);
  const expectText = (selector: string) => expect.poll(() => page.$eval(selector, (element) => element.innerText));
  async function type(selector: string, text: string) {
    await click(selector);
    await page.keyboard.type(text);
  }

  await page.goto(server.url);
  await type('input[type=password]', `${server.token}\n`);
  await expectText('main').toContain(ADA);
  await type('[aria-label=Search]', 'moreau\n');
  await click('[role=tab]::-p-text(Fields)');
  await type('[aria-label="Go to"]', `${move.commit - 1}\n`);
  await click(`[aria-label="${RATING}: yes"]`);
  await expectText('aside').toMatch(/Allowed[^]*Sales team at launch/);
  await press('Back to now');
  await expectText('aside').toMatch(/Denied[^]*Ada moves from sales/);

  await press('Grant a set');
  await type('[role=dialog] [data-autofocus]', 'Sales_Team');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Covers the quarter');
  await press('Preview');
  await press('Confirm grant');
  await press('Done');
  await expectText('aside').toMatch(/Allowed[^]*Covers the quarter/);

  await click('nav a::-p-text(Review)');
  await expectText('main').toContain('The log verifies');
  expect(faults).toEqual([]);
});
