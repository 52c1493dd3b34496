import { routes as table } from '@permledger/api';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PUBLIC } from './samples.ts';
import { send, setScene } from './scene.ts';

const awkward = fc.constantFrom(
  '',
  ' ',
  '__proto__',
  'constructor',
  'toString',
  '\0',
  '\ud800',
  '%',
  '..',
  "'; DROP TABLE events; --",
  '*',
  '0',
  '-1',
  '1e309',
  '9'.repeat(30),
  '0000-01-01',
  '9999-12-31T23:59:59Z',
  '2026-02-30',
  'now',
  'true',
  'object:__proto__:read',
  'field:a.b:edit',
  'group:',
  '005000000000000',
  'x'.repeat(999),
  '('.repeat(999),
);
const text = fc.oneof(awkward, awkward, fc.string({ unit: 'binary' }));
const value = fc.oneof(text, fc.jsonValue({ maxDepth: 2 }), fc.dictionary(awkward, fc.constant({})));

/** The value, with one place in it replaced, or one member added. */
function spoil(original, pick, replacement, name) {
  if (typeof original !== 'object' || original === null || pick % 7 === 0) return replacement;
  const entries = Object.entries(original);
  const index = pick % (entries.length + 1);
  const [key, inner] = entries[index] ?? [name];
  entries[index] = [key, spoil(inner, Math.floor(pick / 11), replacement, name)];
  return Array.isArray(original) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

function hostile(route, sample) {
  const declared = Object.values(table).find(({ method, path }) => route === `${method} ${path}`);
  const names = [...Object.keys({ ...declared?.query?.shape, ...sample.query }), '__proto__'];
  const members = Object.keys(declared?.body?.shape ?? {});
  const segments = sample.path.split('/');
  const variable = route.split('/').flatMap((segment, index) => (/^[:*]/.test(segment) ? [index] : []));
  const inSegment = (index, given) =>
    segments.with(index, `x${encodeURIComponent(given.toWellFormed())}`.slice(/^\.*$/.test(given) ? 0 : 1));
  const ways = [
    fc.tuple(fc.constantFrom(...names), text).map(([name, given]) => ({ query: { ...sample.query, [name]: given } })),
    sample.body &&
      fc
        .tuple(fc.nat(), value, fc.oneof(fc.constantFrom('__proto__', ...members), awkward))
        .map((choice) => ({ body: spoil(sample.body, ...choice) })),
    variable.length > 0 &&
      fc.tuple(fc.constantFrom(...variable), text).map((choice) => ({ path: inSegment(...choice).join('/') })),
  ];
  return fc.oneof(...ways.filter(Boolean)).map((spoiled) => ({ ...sample, ...spoiled }));
}

it('no input to any route gives a 5xx or a hang, and none that is refused changes the org', async () => {
  const { org, routes, sampleOf, head } = await setScene();
  const numRuns = Number(process.env.PERMLEDGER_RUNS ?? 25);
  const distinct = routes.filter((route) => !PUBLIC.includes(route) && !route.endsWith('/'));
  for (const [seed, route] of distinct.entries()) {
    for (const request of fc.sample(hostile(route, sampleOf(route)), { seed, numRuns })) {
      const before = await head();
      const answer = await send(org.admin, route, request);
      const what = `${route} ${JSON.stringify(request).slice(0, 400)}: ${answer.text.slice(0, 400)}`;
      expect.soft(answer.status, what).toBeLessThan(500);
      if (answer.status >= 400 || route.startsWith('GET')) expect.soft(await head(), what).toBe(before);
    }
  }
  expect(org.logLines.filter((line) => line.includes('"level":"error"'))).toEqual([]);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
