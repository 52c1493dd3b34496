import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { refusal, startOrg } from '../testing/harness.ts';

/** A projector in front of a stand-in command service, which is busy and notes what it is sent. */
async function proxyTo(upstream = createServer(), scheme = 'http') {
  const received = [];
  upstream.on('request', async (request, response) => {
    received.push({ url: request.url, headers: request.headers, body: await text(request) });
    response.writeHead(503, { 'retry-after': '1', 'set-cookie': 'a=b' }).end('{}');
  });
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void upstream.close());
  const org = await startOrg();
  const { admin } = await org.startProjector({ commandUrl: `${scheme}://127.0.0.1:${upstream.address().port}/ledger` });
  return { admin, received, token: org.token };
}

it("passes a write on byte for byte, under the command URL's path, with the caller's token and no cookie", async () => {
  const { admin, received, token } = await proxyTo();
  const body = '{ "n": 1.50, "é": 1 }';
  const headers = { 'content-type': 'application/json; charset=utf-8', cookie: 'a=b' };
  const answer = await admin.send('//services/data/v64.0/sobjects/User/a%40b?x=%20', {
    method: 'PATCH',
    body,
    headers,
  });
  expect(received).toMatchObject([
    {
      url: '/ledger/services/data/v64.0/sobjects/User/a%40b?x=%20',
      headers: { authorization: `Bearer ${token}`, 'content-type': headers['content-type'] },
      body,
    },
  ]);
  expect(received[0].headers.cookie).toBeUndefined();
  expect([answer.status, answer.headers.get('retry-after'), answer.headers.get('set-cookie')]).toEqual([
    503,
    '1',
    null,
  ]);
});

it('says where to send a write whose path it will not forward', async () => {
  const { admin, received } = await proxyTo();
  const answer = await admin.call('PATCH', '/services/data/v64.0/sobjects/User/Username/a%2F..b', {});
  expect([answer.status, answer.body.detail, received]).toEqual([400, expect.stringContaining('command service'), []]);
});

it('never sends a request twice', async () => {
  const { admin, received } = await proxyTo();
  expect((await admin.call('GET', '/v1/tokens')).status).toBe(503);
  expect(received).toHaveLength(1);
});

it('sends no token to a command service whose certificate it cannot verify', async () => {
  const flags = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -subj /CN=127.0.0.1';
  const pem = execFileSync('openssl', flags.split(' '), { stdio: 'pipe' });
  const { admin, received } = await proxyTo(createTlsServer({ key: pem, cert: pem }), 'https');
  const answer = await admin.call('POST', '/v1/commands', { commands: [] });
  expect(answer).toMatchObject(refusal(503, 'SERVER_UNREACHABLE'));
  expect(answer.body.detail).toContain('certificate');
  expect(received).toEqual([]);
});
