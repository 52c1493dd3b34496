import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { sealCommit } from '../chain/commit.ts';
import { describeEventLog } from '../testing/contract.ts';
import { history, logHolding, openForTest, problem, temporaryFolder } from '../testing/history.ts';
import { GuardedLog } from './guarded-log.ts';

describeEventLog('guarded SQLite', async () => {
  const dataFolder = temporaryFolder();
  const open = async () => new GuardedLog(await openForTest(join(dataFolder, 'log.sqlite')), { dataFolder });
  return [await open(), await open()];
});

describe('a log that went backwards', () => {
  const { commits, lines } = history([2, 1, 2]);
  const shorter = lines.slice(0, 3);
  const lost = problem('LOG_ROLLED_BACK', /lost positions 4 to 5/);
  const later = (tip, time, type = 'RequestChangedNothing', data = {}) =>
    sealCommit(tip, { time: `${time}T00:00:00.000Z`, actor: 'ada@example.com' }, [{ type, data }]);

  /** A guard that has seen all five events, on an address whose store can be replaced. */
  async function setUp(options = {}) {
    let store = await logHolding(lines);
    const address = new Proxy({}, { get: (_, name) => store[name]?.bind?.(store) });
    const dataFolder = temporaryFolder();
    const restart = () => new GuardedLog(address, { dataFolder, ...options });
    const log = restart();
    const heard = [];
    log.onRollback(({ status }) => heard.push(status));
    await log.head('acme');
    return { log, heard, restart, dataFolder, address, replaceWith: async (held) => (store = await logHolding(held)) };
  }

  it('takes no read and no write, also after a restart, until the lost events are back', async () => {
    const { log, heard, restart, replaceWith } = await setUp();
    const store = await replaceWith(shorter);
    const reuse = later(commits[1].tip, '2026-02-01').lines;
    await expect(log.append('acme', 3, reuse)).rejects.toEqual(lost);
    await expect(log.head('acme')).rejects.toEqual(lost);
    await expect(restart().head('ACME')).rejects.toEqual(lost);
    await expect(restart().append('acme', 3, reuse)).rejects.toEqual(lost);
    expect(await store.head('acme')).toMatchObject({ position: 3 });

    await replaceWith(lines);
    expect(await log.head('acme')).toMatchObject({ position: 5 });
    expect(heard).toEqual(['stopped', 'returned']);
  });

  it.each([1, 2, 200])('is noticed although someone has since written %i events to it', async (count) => {
    const { log, replaceWith } = await setUp();
    const next = later(commits[1].tip, '2026-02-01');
    await replaceWith([...shorter, ...next.lines, ...history(Array(count - 1).fill(1), { from: next.tip }).lines]);
    await expect(log.head('acme')).rejects.toEqual(lost);
  });

  it('is noticed by a process that never saw the lost events, from the folder that it shares', async () => {
    const { log, restart, replaceWith } = await setUp();
    await restart().append('acme', 5, later(commits[2].tip, '2026-02-01').lines);
    await replaceWith(lines);
    const reuse = later(commits[2].tip, '2026-02-02').lines;
    await expect(log.append('acme', 5, reuse)).rejects.toEqual(problem('LOG_ROLLED_BACK', /lost position 6/));
  });

  it('goes on once the log holds an acceptance, which does not cover the next rollback', async () => {
    const { log, heard, restart, replaceWith } = await setUp();
    const accepted = later(commits[1].tip, '2026-02-01', 'RollbackAccepted');
    await replaceWith([...shorter, ...accepted.lines]);
    await log.head('acme');
    await log.append('acme', 4, later(accepted.tip, '2026-02-02').lines);
    expect(await restart().head('acme')).toMatchObject({ position: 5 });

    await replaceWith([...shorter, ...accepted.lines]);
    await expect(log.head('acme')).rejects.toEqual(problem('LOG_ROLLED_BACK', /lost position 5/));
    expect(heard).toEqual(['accepted', 'stopped']);
  });

  it('takes an acceptance that names the lost events, although a fast clock dated them after it', async () => {
    const { log, replaceWith } = await setUp();
    const fast = later(commits[2].tip, '2099-01-01');
    await log.append('acme', 5, fast.lines);
    const accepted = later(commits[1].tip, '2026-02-01', 'RollbackAccepted', { lostHash: fast.tip.hash });
    await replaceWith([...shorter, ...accepted.lines, ...later(accepted.tip, '2026-02-02').lines]);
    expect(await log.head('acme')).toMatchObject({ position: 5 });
  });

  it('is followed on request', async () => {
    const { log, heard, address, dataFolder, replaceWith } = await setUp({ onRollback: 'follow' });
    await replaceWith(shorter);
    expect(await log.head('acme')).toMatchObject({ position: 3 });
    expect(await new GuardedLog(address, { dataFolder }).head('acme')).toMatchObject({ position: 3 });
    expect(heard).toEqual(['followed']);
  });

  it('holds no mark against another history of the same name, and leaves damage to the chain', async () => {
    const { log, restart, replaceWith } = await setUp();
    await replaceWith(history([1], { reason: 'other' }).lines);
    expect(await restart().head('acme')).toMatchObject({ position: 1 });
    await replaceWith(lines.with(4, 'garbage'));
    expect(await log.head('acme')).toMatchObject({ position: 5 });
  });

  it('is still noticed in memory when the folder cannot be written', async () => {
    const file = join(temporaryFolder(), 'file');
    writeFileSync(file, '');
    const onUnsaved = vi.fn();
    const { log, dataFolder, replaceWith } = await setUp({ dataFolder: file, onUnsaved });
    await replaceWith(shorter);
    await expect(log.head('acme')).rejects.toEqual(lost);
    expect([onUnsaved.mock.calls.length, readdirSync(dataFolder)]).toEqual([1, []]);
  });
});
