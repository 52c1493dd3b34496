import { createHash } from 'node:crypto';
import { describe, expect, it, vi } from 'vitest';
import { history, logHolding, problem, rehashed, TAMPERINGS } from '../testing/index.ts';
import { catchUp, readEvents } from './catch-up.ts';
import { EMPTY_TIP, sealCommit } from './commit.ts';

const { commits, lines, tip } = history([2, 3, 1]);
const fact = { type: 'RequestChangedNothing', data: {} } as const;

describe('sealing a commit', () => {
  it('writes format 1, whose hash covers the bytes after it', () => {
    const header = { time: '2026-03-03T09:30:00.000Z', actor: 'zoë', request: { id: 'r', digest: 'd' } };
    const body =
      `"previousHash":"${'0'.repeat(64)}","position":1,"version":1,"commit":1,"commitEnd":2,` +
      '"time":"2026-03-03T09:30:00.000Z","actor":"zoë","request":{"id":"r","digest":"d"},' +
      '"type":"RequestChangedNothing","data":{}}';
    const sealed = sealCommit(EMPTY_TIP, header, [fact, fact]);
    expect(sealed.lines[0]).toBe(`{"hash":"${createHash('sha256').update(body).digest('hex')}",${body}`);
    expect(sealed.lines[1]).not.toContain('request');
    expect(sealed.events).toEqual(sealed.lines.map((line) => JSON.parse(line)));
  });

  it('refuses what no reader would accept', () => {
    expect(() => sealCommit(tip, { time: tip.time, actor: 'a' }, [])).toThrow(/at least one/);
    expect(() => sealCommit(tip, { time: commits[0].tip.time, actor: 'a' }, [fact])).toThrow(/cannot follow/);
    expect(() => sealCommit(tip, { time: '2030-01-01T00:00:00Z', actor: 'a' }, [fact])).toThrow(/cannot follow/);
  });
});

describe('catching up', () => {
  it('hands on whole commits, however pages cut them, and waits for each', async () => {
    const long = history([1, 700, 2]);
    const seen: unknown[] = [];
    const reached = await catchUp(await logHolding(long.lines), 'acme', long.commits[0].tip, async (commit) => {
      await new Promise(setImmediate);
      seen.push(commit);
    });
    expect(seen).toEqual(long.commits.slice(1));
    expect(reached).toEqual(long.tip);
  });

  it('hands on nothing at the head', async () => {
    expect(await catchUp(await logHolding(lines), 'acme', tip, () => expect.unreachable())).toBe(tip);
  });

  it.each(TAMPERINGS)('names %s, and hands on nothing from its commit onwards', async (_, tamper, position) => {
    // Stores refuse a first line that continues nothing; a load takes anything.
    const log = await logHolding([]);
    await log.load('acme', tip, [tamper(lines)]);
    const apply = vi.fn();
    await expect(catchUp(log, 'acme', EMPTY_TIP, apply)).rejects.toMatchObject({
      code: 'CHAIN_BROKEN',
      fields: { position },
    });
    expect(apply.mock.calls.flat()).toEqual(commits.filter((commit) => commit.tip.position < position));
  });

  it.each([
    ['an older backup', lines.slice(0, 2)],
    ['another history of the same length', history([2, 3], { reason: 'other' }).lines],
    ['another, longer history', history([2, 3, 1], { reason: 'other' }).lines],
  ])('takes %s for a diverged log, not a broken one', async (_, stored) => {
    await expect(catchUp(await logHolding(stored), 'acme', commits[1].tip, vi.fn())).rejects.toEqual(
      problem('LOG_DIVERGED'),
    );
  });

  it('takes a bad link from a known event for damage', async () => {
    const log = await logHolding(rehashed(lines, 6, { previousHash: 'f'.repeat(64) }));
    await expect(catchUp(log, 'acme', commits[1].tip, vi.fn())).rejects.toEqual(problem('CHAIN_BROKEN', /position 6/));
  });

  it.each([
    { version: 2 },
    { type: 'AccessSuspended' },
    { type: 'constructor' },
    { validUntil: '2027' },
    { data: { only: 'weekdays' } },
  ])('never skips an event with %j', async (changes) => {
    const log = await logHolding(rehashed(lines, 6, changes));
    await expect(catchUp(log, 'acme', EMPTY_TIP, vi.fn())).rejects.toEqual(problem('UNSUPPORTED_FORMAT', /position 6/));
  });
});

it('checks single events as it reads them', async () => {
  const log = await logHolding(lines.with(3, lines[3].replace('ada', 'eve')));
  expect(await readEvents(log, 'acme', [6, 1])).toEqual([commits[2].events[0], commits[0].events[0]]);
  await expect(readEvents(log, 'acme', [4])).rejects.toEqual(problem('CHAIN_BROKEN', /position 4/));
});

it('seals no event that its readers would stop at', () => {
  const [event] = commits[2].events;
  const fact = { type: event.type, data: { ...event.data, only: 'weekdays' } };
  expect(() => sealCommit(commits[1].tip, event, [fact])).toThrow('lacks data.only');
});
