import { describe, expect, it, vi } from 'vitest';
import { createClient, RequestError } from './index.ts';
import { sleep } from './waiting.ts';

vi.mock('./waiting.ts', async (original) => ({ ...(await original()), sleep: vi.fn(async () => {}) }));

const problem = (status, code, headers = {}) =>
  Response.json(
    { type: 'about:blank', title: code, status, code, detail: 'cause', remedy: 'remedy' },
    { status, headers },
  );
const lost = new TypeError('fetch failed', { cause: new Error('other side closed') });
const grant = { commands: [{ type: 'AssignPermissionSet', user: 'ada@example.com', permissionSet: 'Sales' }] };

/** A client whose requests get these answers in turn. */
function scripted(...answers) {
  const sent = [];
  const fetch = async (url, init) => {
    sent.push({ ...init, url: url.replace('http://127.0.0.1:1/base', ''), body: init.body && JSON.parse(init.body) });
    const answer = answers.shift();
    if (answer instanceof Error) throw answer;
    return answer instanceof Response ? answer : Response.json(answer);
  };
  return { sent, client: createClient({ url: 'http://127.0.0.1:1/base/', token: 'secret', fetch }) };
}

function stream(...chunks) {
  const pull = (controller) => {
    const chunk = chunks.shift();
    if (chunk instanceof Error) controller.error(chunk);
    else if (chunk === undefined) controller.close();
    else controller.enqueue(typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk);
  };
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
}

async function drain(items) {
  const seen = [];
  try {
    for await (const item of items) seen.push(item);
  } catch (error) {
    seen.push(error.code);
  }
  return seen;
}

describe('requests', () => {
  it('puts each field where its route takes it, escaped', async () => {
    const { client, sent } = scripted({}, {}, {});
    await client.check({ user: 'a+b@example.com', permission: 'custom:X&at=1', at: 7, session: undefined });
    await client.history({ type: ['A', 'B'] });
    await client.revokeToken({ id: '../commands', reason: 'lost' });
    expect(sent.map(({ method, url }) => `${method} ${url}`)).toEqual([
      'GET /v1/check?user=a%2Bb%40example.com&permission=custom%3AX%26at%3D1&at=7',
      'GET /v1/history?type=A&type=B',
      'DELETE /v1/tokens/..%2Fcommands?reason=lost',
    ]);
    expect(sent[0].headers.authorization).toBe('Bearer secret');
  });

  it('sends a mistyped field on, so that the server refuses it', async () => {
    const { client, sent } = scripted({});
    await client.commands({ ...grant, dryrun: true });
    expect(sent[0].body.dryrun).toBe(true);
  });

  it('does not follow a redirect', async () => {
    const { client, sent } = scripted(new Response(null, { status: 307, headers: { location: '/elsewhere' } }));
    await expect(client.me()).rejects.toThrow('redirects to /elsewhere');
    expect(sent).toMatchObject([{ redirect: 'manual' }]);
  });

  it('never takes a page that is not JSON for an answer', async () => {
    const { client } = scripted(new Response('<html>Sign in</html>'));
    await expect(client.me()).rejects.toMatchObject({ code: 'UNEXPECTED_ANSWER' });
  });

  it('refuses a malformed URL or token without quoting a secret', () => {
    expect(() => createClient({ url: 'localhost:8080' })).toThrow('must look like');
    expect(() => createClient({ url: 'http://127.0.0.1:1', token: 'sec\nret' })).toThrow(/^The token holds[^\n]*$/);
  });
});

describe('retries', () => {
  it('repeats a write with the same id after a lost answer, an answer cut short and an overload', async () => {
    const { client, sent } = scripted(lost, stream('{"posi', lost), problem(503, 'OVERLOADED'), { position: 9 });
    expect(await client.commands(grant)).toEqual({ position: 9 });
    expect(sent[0].body.id).toMatch(/^[0-9a-f]{32}$/);
    expect(sent.map(({ body }) => body)).toEqual(Array(4).fill(sent[0].body));
  });

  it('names the id when it gives up, so that the caller can try again safely', async () => {
    const { client, sent } = scripted(lost, lost, lost, lost);
    const error = await client.commands({ ...grant, id: 'mine' }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RequestError);
    expect(error).toMatchObject({ code: 'SERVER_UNREACHABLE', requestId: 'mine', message: /other side closed/ });
    expect(sent).toHaveLength(4);
  });

  it('does not repeat a write that takes no id, unless the server said that it did nothing', async () => {
    const { client, sent } = scripted(problem(429, 'RATE_LIMITED'), lost, {});
    await expect(client.createToken()).rejects.toMatchObject({ code: 'SERVER_UNREACHABLE' });
    expect(sent).toHaveLength(2);
  });

  it('does not repeat a refusal', async () => {
    const { client, sent } = scripted(problem(403, 'FORBIDDEN'));
    await expect(client.me()).rejects.toMatchObject({ code: 'FORBIDDEN', status: 403, remedy: 'remedy' });
    expect(sent).toHaveLength(1);
  });

  it('waits as long as Retry-After says, but not for hours', async () => {
    const after = (seconds) => problem(429, 'RATE_LIMITED', { 'retry-after': seconds });
    const { client } = scripted(after('7'), after('7200'));
    await expect(client.me()).rejects.toMatchObject({ code: 'RATE_LIMITED' });
    expect(sleep).toHaveBeenLastCalledWith(7000, undefined);
  });

  it('gives up on a server that stays silent', async () => {
    const fetch = (_, { signal }) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    const client = createClient({ url: 'http://127.0.0.1:1', fetch, timeoutMs: 5, retries: 0 });
    await expect(client.me()).rejects.toThrow('timed out after 5 ms');
  });
});

describe('pages', () => {
  it("joins a list's pages, and keeps what only the first one said", async () => {
    const { client, sent } = scripted({ permissions: ['a'], cursor: 'next', notes: ['n'] }, { permissions: ['b'] });
    expect(await client.all('access', { user: 'ada' })).toEqual({ permissions: ['a', 'b'], notes: ['n'] });
    expect(sent[1].url).toBe('/v1/access?user=ada&cursor=next');
  });

  it("stops at history's last page, though that has a cursor too", async () => {
    const { client } = scripted({ events: [1], more: true, cursor: 'a' }, { events: [2], more: false, cursor: 'b' });
    expect(await drain(client.items('history'))).toEqual([1, 2]);
  });

  it('joins the pages of a SOQL answer, and follows only paths', async () => {
    const first = (nextRecordsUrl) => ({ totalSize: 2, done: false, records: [1], nextRecordsUrl });
    const { client, sent } = scripted(first('/next'), { totalSize: 2, done: true, records: [2] }, first('@elsewhere'));
    expect(await client.query('SELECT Id FROM User', { at: 5 })).toEqual({ totalSize: 2, done: true, records: [1, 2] });
    expect(sent[0].url).toMatch(/^\/at\/5\/services\/data\/v\d+\.0\/query\?q=SELECT%20Id/);
    await expect(client.query('SELECT Id FROM User')).rejects.toMatchObject({ code: 'UNEXPECTED_ANSWER' });
  });
});

describe('streams', () => {
  it('resumes after the last whole event, and ends on a refusal', async () => {
    const { client, sent } = scripted(
      { position: 4 },
      stream(lost),
      stream('id: 4\n\nid: 5\nda', 'ta: 5\n\nid: 6\ndata: 6'),
      stream('id: 6\ndata: 6\n\n', `event: problem\ndata: ${await problem(401, 'UNAUTHENTICATED').text()}\n\n`),
    );
    expect(await drain(client.events())).toEqual([5, 6, 'UNAUTHENTICATED']);
    expect(sent.slice(1).map(({ url }) => url)).toEqual([4, 4, 5].map((after) => `/v1/events?after=${after}`));
  });

  it('keeps a character whole that two chunks share', async () => {
    const bytes = new TextEncoder().encode('"é"\n');
    const { client } = scripted(stream(bytes.slice(0, 2), bytes.slice(2)));
    expect(await drain(client.replay())).toEqual(['é']);
  });

  it('fails on lines that end in a problem or in the middle', async () => {
    const { client } = scripted(stream(`1\n${await problem(500, 'CHAIN_BROKEN').text()}\n`), stream('1\n2'));
    expect(await drain(client.lines('replay'))).toEqual(['1', 'CHAIN_BROKEN']);
    expect(await drain(client.lines('replay'))).toEqual(['1', 'SERVER_UNREACHABLE']);
  });
});
