import { existsSync, readFileSync } from 'node:fs';
import { orSkip } from '@permledger/infra/servers';
import axe from 'axe-core';
import { chromium, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { installed, type Server } from './setting.ts';

const HEADLESS = '/usr/bin/chromium-headless-shell';
const CHROMIUM = process.env.PERMLEDGER_TEST_CHROMIUM ?? (existsSync(HEADLESS) ? HEADLESS : '/usr/bin/chromium');

export const browser = await orSkip('the console in a browser', async () =>
  // Without a graphics card, Chromium would emulate one, at several times the cost.
  chromium.launch({ executablePath: installed(CHROMIUM), args: ['--disable-gpu', '--disable-software-rasterizer'] }),
);
afterAll(() => browser?.close());

/**
 * A fresh tab on the console. Whatever else it checks, a test fails if the page throws, breaks its
 * Content-Security-Policy, asks anything of another origin than its identity provider's, or puts a token in a URL.
 */
export async function openTab(server: Server, fragment = '', options: BrowserContextOptions = {}) {
  const context = await browser!.newContext({
    viewport: { width: 1440, height: 900 },
    timezoneId: 'Europe/Oslo',
    reducedMotion: 'reduce',
    ...options,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(30_000);
  const faults: string[] = [];
  const secret = server.token.split('.').at(-1)!;
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('dialog', (dialog) => faults.push(`A script opened a dialog: ${dialog.message()}`));
  page.on('request', (request) => {
    const url = request.url();
    if (![server.url, server.issuer].includes(new URL(url).origin) || url.includes(secret))
      faults.push(`Asked for ${url}`);
  });
  await page.addInitScript(() => {
    addEventListener('securitypolicyviolation', (event) => {
      throw new Error(`${event.violatedDirective} blocked ${event.blockedURI} in ${event.sourceFile}`);
    });
  });
  onTestFinished(async () => {
    if (page.url().includes(secret)) faults.push('The token is in the address bar');
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(`${server.url}/#/${fragment}`);
  return page;
}

export async function signIn(page: Page, token: string) {
  await page.getByLabel('Token', { exact: true }).fill(token);
  await page.keyboard.press('Enter');
}

export async function openSignedIn(
  server: Server,
  fragment = '',
  options: BrowserContextOptions & { token?: string } = {},
) {
  const { token = server.token, ...context } = options;
  const page = await openTab(server, fragment, context);
  await signIn(page, token);
  await page.getByRole('button', { name: 'Sign out' }).waitFor();
  return page;
}

/** Goes to another view in the same tab, and waits until nothing is loading. */
export async function visit(page: Page, fragment: string) {
  await page.evaluate(
    (hash) =>
      new Promise((drawn) => {
        location.hash = hash;
        setTimeout(() => requestAnimationFrame(drawn));
      }),
    `/${fragment}`,
  );
  await expect.poll(() => page.locator('[aria-busy=true]').count()).toBe(0);
}

/** Moves the time control to a date, a time or a position. */
export async function goTo(page: Page, moment: string | number) {
  await page.getByRole('textbox', { name: 'Go to' }).fill(String(moment));
  await page.keyboard.press('Enter');
}

/** The text of something on the page, asked for until the expectation holds. */
export const expectText = (locator: Locator) => expect.poll(() => locator.innerText());

export const paramOf = (page: Page, name: string) => new URLSearchParams(page.url().split('?')[1]).get(name);

export async function exported(page: Page, what: `CSV${string}` | 'notes' = 'CSV') {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: new RegExp(`^Export ${what}`) }).click();
  const text = readFileSync(await (await download).path(), 'utf8').replace(/^\uFEFF/, '');
  return { name: (await download).suggestedFilename(), text };
}

/** A theme changes nothing but colours, so only these rules can judge the two differently. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** What axe finds, of any impact, in the light theme and in the dark. */
export async function accessibilityFaults(page: Page) {
  if (!(await page.evaluate('"axe" in window'))) {
    await page.evaluate(axe.source);
    await page.evaluate(stopTransitions);
  }
  return [...(await scan(page, 'dark', { runOnly: COLOUR_RULES })), ...(await scan(page, 'light', {}))];
}

/** Otherwise axe may measure a colour on its way from one scheme to the other. */
function stopTransitions() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('*, ::before, ::after { transition: none !important }');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

async function scan(page: Page, colorScheme: 'light' | 'dark', options: axe.RunOptions) {
  await page.emulateMedia({ colorScheme });
  await page.locator(`html[data-mantine-color-scheme=${colorScheme}]`).waitFor();
  // Only the violations leave the page, which is much less than axe's whole report.
  const violations = await page.evaluate<axe.Result[]>(
    `axe.run(${JSON.stringify({ ...options, resultTypes: ['violations'], preload: false })}).then((report) => report.violations)`,
  );
  return violations.flatMap(({ id, impact, nodes }) =>
    nodes
      .slice(0, 3)
      .map(({ html, failureSummary }) => `${colorScheme}, ${impact} ${id}: ${html.slice(0, 200)} ${failureSummary}`),
  );
}
