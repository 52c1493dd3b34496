import { PassThrough } from 'node:stream';
import { route } from '@permledger/api';
import { mintToken, unknownCaller } from '@permledger/auth';
import { LedgerError, LIMITS } from '@permledger/domain';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { createApp, inProcessFetch, serveRoute, serveStream } from './index.ts';

const ORG_ID = '00D000000000001AAA';
const [ada, bob, stranger] = [1, 2, 3].map(() => mintToken(ORG_ID, 'acme'));
const bearer = ({ token }) => ({ authorization: `Bearer ${token}` });
const json = { ...bearer(ada), 'content-type': 'application/json' };

const common = { service: 'any', tag: 'Test', summary: 'Test', answer: z.unknown() } as const;
const echo = route({ ...common, method: 'POST', path: '/echo', body: z.strictObject({ count: z.int() }) });
const upload = route({ ...common, method: 'POST', path: '/upload', bodyLimit: LIMITS.bodyBytesInHand });
const who = route({ ...common, method: 'GET', path: '/who' });
const ticks = route({ ...common, method: 'GET', path: '/ticks', stream: 'lines' });

function appWith(options = {}) {
  const screen = (credential) => {
    if (![ada.hash, bob.hash].includes(credential.hash)) throw unknownCaller(credential);
  };
  const app = createApp({ screen, ...options });
  serveRoute(app, echo, ({ body }) => body);
  serveRoute(app, upload, () => ({}));
  serveRoute(app, who, ({ credential }) => credential);
  onTestFinished(() => app.close());
  return app;
}

describe('a request', () => {
  it.each([
    ['an unknown field', '{"count":1,"cuont":2}', 'cuont'],
    ['a number sent as text', '{"count":"1"}', 'count'],
    ['a field named __proto__', '{"count":1,"__proto__":{}}', '__proto__'],
    ['broken JSON', '{"count":', 'not JSON'],
    ['bytes that are not UTF-8', Buffer.from([0x22, 0xe9, 0x22]), 'not UTF-8'],
    ['no body', '', 'expected object'],
    ['very deep nesting', '['.repeat(1e5) + ']'.repeat(1e5), 'expected object'],
  ])('with %s is refused, and the cause named', async (_, payload, cause) => {
    const reply = await appWith().inject({ method: 'POST', url: '/echo', headers: json, payload });
    expect(reply.statusCode).toBe(400);
    expect(reply.headers['content-type']).toContain('application/problem+json');
    expect(reply.json()).toMatchObject({
      code: 'INVALID_REQUEST',
      status: 400,
      detail: expect.stringContaining(cause),
    });
  });

  it('may begin with a byte order mark', async () => {
    const reply = await appWith().inject({ method: 'POST', url: '/echo', headers: json, payload: '\uFEFF{"count":1}' });
    expect(reply.json()).toEqual({ count: 1 });
  });

  it.each([
    ['an unknown parameter', { url: '/who?verbose=1' }, 400, 'INVALID_REQUEST'],
    ['a badly encoded path', { url: '/who%zz' }, 400, 'INVALID_REQUEST'],
    ['an unknown path', { url: '/nothing' }, 404, 'ROUTE_NOT_FOUND'],
    ['a body over the limit', { method: 'POST', payload: ' '.repeat(LIMITS.bodyBytes + 1) }, 413, 'TOO_LARGE'],
    ['a million empty values', { method: 'POST', payload: `[${'{},'.repeat(1e6)}{}]` }, 413, 'TOO_LARGE'],
    [
      'a form as its body',
      { method: 'POST', payload: 'a=1', headers: { ...json, 'content-type': 'application/x-www-form-urlencoded' } },
      415,
      'UNSUPPORTED_MEDIA_TYPE',
    ],
  ])('with %s gets a problem document', async (_, request, status, code) => {
    const reply = await appWith().inject({ url: '/echo', headers: json, ...request });
    expect([reply.statusCode, reply.json().code]).toEqual([status, code]);
  });

  it('is told all its faults, unless it is large enough for that to be costly', async () => {
    const app = appWith();
    serveRoute(app, route({ ...echo, path: '/names', body: z.array(z.string()) }), () => ({}));
    const faultsIn = async (length) => {
      const reply = await app.inject({ method: 'POST', url: '/names', headers: json, payload: Array(length).fill(0) });
      return reply.json().errors.length;
    };
    expect([await faultsIn(3), await faultsIn(100_000)]).toEqual([3, 1]);
  });

  it('whose headers are too long gets a problem document', async () => {
    const url = await appWith().listen({ host: '127.0.0.1', port: 0 });
    for (const reply of [
      await fetch(`${url}/who`, { headers: { padding: 'x'.repeat(20_000) } }),
      await fetch(`${url}/who?padding=${'x'.repeat(20_000)}`),
      await fetch(`${url}/who?padding=${'x'.repeat(320_000)}`),
    ]) {
      expect([reply.status, (await reply.json()).code]).toEqual([413, 'TOO_LARGE']);
    }
  });

  it('that meets a bug learns nothing of it', async () => {
    const app = appWith();
    app.get('/bug', () => Promise.reject(new TypeError('a secret')));
    const reply = await app.inject({ url: '/bug', headers: json });
    expect([reply.statusCode, reply.json().code]).toEqual([500, 'INTERNAL']);
    expect(reply.body).not.toContain('a secret');
  });
});

describe('a token', () => {
  it('is needed by a route that was added by hand', async () => {
    const app = appWith();
    app.get('/by-hand', () => 'secret');
    const reply = await app.inject('/by-hand');
    expect([reply.statusCode, reply.headers['www-authenticate']]).toEqual([401, 'Bearer realm="permledger"']);
  });

  it('is checked before the body is read', async () => {
    const headers = { ...json, ...bearer(stranger) };
    const reply = await appWith().inject({ method: 'POST', url: '/echo', headers, payload: '{' });
    expect(reply.statusCode).toBe(401);
  });

  it('counts in a URL only where the route says so', async () => {
    const app = appWith();
    app.get('/identity', { config: { tokenParameter: 'oauth_token' } }, () => ({}));
    expect((await app.inject(`/identity?oauth_token=${ada.token}`)).statusCode).toBe(200);
    expect((await app.inject(`/who?oauth_token=${ada.token}`)).statusCode).toBe(401);
  });

  it('that goes over its rate is told when to come back, and slows no other', async () => {
    const app = appWith({ requestsPerSecond: 0.1 });
    const ask = (token) => app.inject({ url: '/who', headers: bearer(token) });
    expect((await ask(ada)).statusCode).toBe(200);
    const refused = await ask(ada);
    expect([refused.statusCode, refused.json().code]).toEqual([429, 'RATE_LIMITED']);
    expect(Number(refused.headers['retry-after'])).toBeGreaterThan(1);
    expect((await ask(bob)).statusCode).toBe(200);
  });
});

describe('the local principal', () => {
  it('is the caller of an in-process request', async () => {
    const reply = await inProcessFetch(appWith(), { org: 'acme', onBehalfOf: 'ada' })('http://local/who');
    expect(await reply.json()).toEqual({ kind: 'local', org: 'acme', onBehalfOf: 'ada' });
  });

  it('cannot be had over a socket, even with a ticket that is in use', async () => {
    const app = appWith();
    app.get('/leak', async (request) => {
      const headers = { 'x-permledger-ticket': request.headers['x-permledger-ticket'] };
      return { inProcess: (await app.inject({ url: '/who', headers })).statusCode, socket: await statusOver(headers) };
    });
    const url = await app.listen({ host: '127.0.0.1', port: 0 });
    const statusOver = async (headers) => (await fetch(`${url}/who`, { headers })).status;
    const reply = await inProcessFetch(app, { org: 'acme' })('http://local/leak');
    expect(await reply.json()).toEqual({ inProcess: 200, socket: 401 });
  });
});

it('refuses a large body while others fill the budget, and takes it once they have ended', async () => {
  const app = appWith();
  const send = (payload, headers = {}) =>
    app.inject({ method: 'POST', url: '/upload', headers: { ...json, ...headers }, payload });
  const large = JSON.stringify('x'.repeat(100_000));
  const slow = new PassThrough();
  const first = send(slow, { 'transfer-encoding': 'chunked' }).then((reply) => reply.statusCode);
  await vi.waitFor(async () => expect((await send(large)).headers['retry-after']).toBe('1'), 20_000);
  expect((await send('{}')).statusCode).toBe(200);
  slow.end('{}');
  expect(await first).toBe(200);
  await vi.waitFor(async () => expect((await send(large)).statusCode).toBe(200), 20_000);
});

describe('a stream', () => {
  it('ends with the problem that stopped it', async () => {
    const app = appWith();
    serveStream(app, ticks, async () =>
      (async function* () {
        yield { tick: 1 };
        throw new LedgerError('FORBIDDEN', 'No more.');
      })(),
    );
    const { body } = await app.inject({ url: '/ticks', headers: json });
    const lines = body.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ tick: 1 }, { code: 'FORBIDDEN' }]);
  });

  it.each(['a socket', 'no socket'])('over %s waits for its reader, and stops when the reader leaves', async (way) => {
    const app = appWith();
    const seen = { drawn: 0, aborted: false, ended: false };
    serveStream(app, ticks, async (_, signal) => {
      signal.addEventListener('abort', () => (seen.aborted = true));
      return (async function* () {
        try {
          for (; seen.drawn < 2000; seen.drawn++) yield 'x'.repeat(65_536);
        } finally {
          seen.ended = true;
        }
      })();
    });
    const reader = new AbortController();
    const [send, url] =
      way === 'a socket'
        ? [fetch, await app.listen({ host: '127.0.0.1', port: 0 })]
        : [inProcessFetch(app, { org: 'acme' }), 'http://local'];
    const reply = await send(`${url}/ticks`, { headers: json, signal: reader.signal });
    let before = -1;
    await vi.waitUntil(() => before === (before = seen.drawn), { interval: 100, timeout: 20_000 });
    expect([reply.status, seen.ended]).toEqual([200, false]);
    reader.abort();
    await vi.waitFor(() => expect(seen).toMatchObject({ aborted: true, ended: true }), 20_000);
    expect(seen.drawn).toBeLessThan(2000);
  });
});
