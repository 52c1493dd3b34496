import { randomUUID } from 'node:crypto';
import { describe, expect, it, vi } from 'vitest';
import { EMPTY_HEAD, type EventLog } from '../event-log.ts';
import { history, problem } from './history.ts';

/**
 * What every store must do. `connect` gives two handles on one log, as two processes would have, and closes them
 * when the test ends. The log may hold other tests' orgs.
 */
export function describeEventLog(name: string, connect: () => Promise<[EventLog, EventLog]>): void {
  const setUp = async () => {
    const [log, other] = await connect();
    return { log, other, org: `org-${randomUUID()}` };
  };

  describe(`the event log contract: ${name}`, () => {
    it('reads an unknown org as empty, and does not list it', async () => {
      const { log, org } = await setUp();
      expect(await log.head(org)).toEqual(EMPTY_HEAD);
      expect(await log.read(org, 0, 10)).toEqual([]);
      expect(await log.orgs()).not.toContain(org);
    });

    it('gives every handle the very text that was appended', async () => {
      const { log, other, org } = await setUp();
      const { lines, head } = history([2, 1], { reason: `Zoë 🔑 \0 \ud800 \u2028 \n '; -- \\ "{a,b}" $1` });
      expect(await log.append(org, 0, lines)).toBe('appended');
      expect(await other.head(org)).toEqual(head);
      expect(await other.read(org, 0, 10)).toEqual(lines);
    });

    it('reads pages and single positions', async () => {
      const { log, org } = await setUp();
      const { lines } = history([3, 4]);
      await log.append(org, 0, lines);
      expect(await log.read(org, 2, 3)).toEqual(lines.slice(2, 5));
      expect(await log.read(org, 5, 10)).toEqual(lines.slice(5));
      expect(await log.read(org, 7, 10)).toEqual([]);
      expect(await log.read(org, 70, 10)).toEqual([]);
      expect(await log.readAt(org, [7, 1, 2, 7, 4])).toEqual([7, 1, 2, 7, 4].map((position) => lines[position - 1]));
      expect(await log.readAt(org, [])).toEqual([]);
      await expect(log.readAt(org, [1, 8])).rejects.toEqual(problem('CHAIN_BROKEN', /position 8/));
    });

    it('keeps orgs apart, ignores their letter case, and lists them sorted', async () => {
      const { log, other, org } = await setUp();
      const [first, second] = [history([1], { reason: 'a' }), history([2], { reason: 'b' })];
      await log.append(`${org}-B`, 0, second.lines);
      await log.append(`${org}-a`, 0, first.lines);
      expect(await other.read(`${org}-A`, 0, 10)).toEqual(first.lines);
      expect(await other.head(`${org}-b`)).toEqual(second.head);
      expect((await other.orgs()).filter((each) => each.startsWith(org))).toEqual([`${org}-a`, `${org}-b`]);
    });

    it.each(['', 'a.b', '$all', '../x', '-x', 'é', 'x'.repeat(64)])('refuses the org name %j', async (org) => {
      const { log } = await setUp();
      await expect(log.head(org)).rejects.toEqual(problem('INVALID_NAME'));
      await expect(log.append(org, 0, history([1]).lines)).rejects.toEqual(problem('INVALID_NAME'));
    });

    it('stores nothing on a stale position, a future one, a repeat, or another history of equal length', async () => {
      const { log, org } = await setUp();
      const stored = history([1, 1]);
      const after = (sizes: number[], reason?: string) => history([3], { from: history(sizes, { reason }).tip }).lines;
      await log.append(org, 0, stored.lines);
      expect(await log.append(org, 0, after([]))).toBe('conflict');
      expect(await log.append(org, 1, after([1]))).toBe('conflict');
      expect(await log.append(org, 3, after([1, 1, 1]))).toBe('conflict');
      expect(await log.append(org, 0, stored.lines)).toBe('conflict');
      expect(await log.append(org, 2, after([1, 1], 'elsewhere'))).toBe('conflict');
      expect(await log.read(org, 0, 10)).toEqual(stored.lines);
      expect(await log.append(org, 2, after([1, 1]))).toBe('appended');
    });

    it('lets exactly one of many racing writers append, round after round', async () => {
      const { log, other, org } = await setUp();
      let { tip } = history([]);
      for (let round = 0; round < 5; round++) {
        const rivals = [1, 2, 3, 4].map((size) => history([size], { from: tip, reason: `writer ${size}` }));
        const outcomes = await Promise.all(
          rivals.map(({ lines }, index) => (index % 2 ? log : other).append(org, tip.position, lines)),
        );
        expect(outcomes.toSorted()).toEqual(['appended', 'conflict', 'conflict', 'conflict']);
        const winner = rivals[outcomes.indexOf('appended')];
        expect(await log.read(org, tip.position, 10)).toEqual(winner.lines);
        tip = winner.tip;
      }
    });

    it('never shows a large commit in part', async () => {
      const { log, other, org } = await setUp();
      const { lines } = history([700]);
      let done = false;
      const appending = log.append(org, 0, lines).finally(() => (done = true));
      const seen = new Set([0]);
      for (let last = false; !last; await new Promise((resolve) => setTimeout(resolve))) {
        last = done;
        seen.add((await log.head(org)).position).add((await other.head(org)).position);
      }
      expect(await appending).toBe('appended');
      expect([...seen]).toEqual([0, 700]);
      expect(await other.read(org, 0, 5000)).toEqual(lines);
    });

    it('wakes a watcher for appends by any handle, from before the org exists until it stops watching', async () => {
      const { log, other, org } = await setUp();
      const { commits } = history([1, 1, 1]);
      const seen: number[] = [];
      const stop = log.watch(
        org,
        () =>
          void log.head(org).then(
            (head) => seen.push(head.position),
            () => {},
          ),
      );
      const stopped = vi.fn();
      log.watch(org, stopped)();
      for (const [index, { lines }] of commits.entries()) {
        await (index % 2 ? log : other).append(org, index, lines);
        await expect.poll(() => seen, { timeout: 20_000 }).toContain(index + 1);
      }
      stop();
      expect(stopped).not.toHaveBeenCalled();
    });

    it("does not wake the watcher of an idle org for another org's appends", async () => {
      const { log, other, org } = await setUp();
      const [idle, busy] = [vi.fn(), vi.fn()];
      log.watch(`${org}-idle`, idle);
      log.watch(org, busy);
      for (const [index, { lines }] of history(Array(10).fill(1)).commits.entries()) {
        busy.mockClear();
        await other.append(org, index, lines);
        await vi.waitUntil(() => busy.mock.calls.length > 0, { timeout: 20_000, interval: 5 });
      }
      // A watch that begins may wake spuriously.
      expect(idle.mock.calls.length).toBeLessThan(4);
    });

    it('lets exactly one of two racing processes note its signing key', async () => {
      const { log, other } = await setUp();
      const before = await log.signingKeys();
      const outcomes = await Promise.all([
        log.addSigningKey(before.length, 'a'),
        other.addSigningKey(before.length, 'b'),
      ]);
      expect(outcomes.toSorted()).toEqual(['appended', 'conflict']);
      expect(await other.signingKeys()).toEqual([...before, outcomes[0] === 'appended' ? 'a' : 'b']);
      expect(await log.addSigningKey(before.length + 1, 'c')).toBe('appended');
      expect(await log.addSigningKey(before.length + 5, 'd')).toBe('conflict');
    });

    it('loads a history, which can then be appended to but not loaded again', async () => {
      const { log, other, org } = await setUp();
      const { lines, head, tip } = history([2, 3]);
      expect(await log.load(org, head, [lines.slice(0, 3), lines.slice(3)])).toBe('appended');
      expect(await other.read(org, 0, 10)).toEqual(lines);
      expect(await other.orgs()).toContain(org);
      expect(await other.load(org, head, [lines])).toBe('conflict');
      expect(await other.append(org, 5, history([1], { from: tip }).lines)).toBe('appended');
    });

    it('serves nothing of a load that is under way or has failed, and lets it run again', async () => {
      const { log, other, org } = await setUp();
      const { lines, head } = history([30, 30], { reason: 'long '.repeat(4000) });
      const expectNothingServed = async () => {
        const unfinished = (empty) => (error) => (error.code === 'RESTORE_INCOMPLETE' ? empty : error);
        expect(await other.head(org).catch(unfinished(EMPTY_HEAD))).toEqual(EMPTY_HEAD);
        expect(await other.read(org, 0, 10).catch(unfinished([]))).toEqual([]);
        expect(await other.orgs()).not.toContain(org);
      };
      async function* failing() {
        yield lines.slice(0, 55);
        await expectNothingServed();
        throw new Error('the source went away');
      }
      await expect(log.load(org, head, failing())).rejects.toThrow('the source went away');
      await expectNothingServed();
      expect(await log.load(org, head, [lines])).toBe('appended');
      expect(await other.read(org, 0, 5000)).toEqual(lines);
    });

    it('is unavailable once closed, and can be closed again', async () => {
      const { log, org } = await setUp();
      await log.close();
      await expect(log.head(org)).rejects.toEqual(problem('LOG_UNAVAILABLE'));
      await log.close();
    });
  });
}
