import { history, logHolding, problem } from '@permledger/event-log/testing';
import { expect, it, vi } from 'vitest';
import { OrgIndex } from '../org-index.ts';
import { Handover } from './handover.ts';

const { commits, lines, tip } = history([2, 1, 1, 3]);

/** A writer's model and a follower's, which both have the first commit. The writer then keeps the rest. */
async function afterWriting() {
  const index = new OrgIndex();
  const [writer, follower] = [index.modelOf('acme'), index.modelOf('acme')];
  const first = await logHolding(commits[0].lines);
  for (const model of [writer, follower]) await model.catchUp(first, 'acme');
  for (const event of commits.slice(1).flatMap(({ events }) => events)) writer.aggregate.evolve(event);
  writer.keep('acme', commits.slice(1, 3));
  writer.keep('acme', commits.slice(3));
  return { index, follower };
}

it('spares a model in service the reading of what the writer has just stored', async () => {
  const { follower } = await afterWriting();
  const log = await logHolding(lines);
  const read = vi.spyOn(log, 'read');
  await follower.catchUp(log, 'acme');
  expect([follower.tip, follower.state.position, read.mock.calls]).toEqual([tip, 7, []]);
});

it('does not hide that the log has lost those commits', async () => {
  const { follower } = await afterWriting();
  await expect(follower.catchUp(await logHolding(lines.slice(0, 3)), 'acme')).rejects.toEqual(problem('LOG_DIVERGED'));
});

it('gives nothing once the index was discarded, so that a damaged log is met', async () => {
  const { index, follower } = await afterWriting();
  index.discard('acme');
  const damaged = await logHolding(lines.with(3, lines[3].replace('ada', 'eve')));
  await expect(follower.catchUp(damaged, 'acme')).rejects.toEqual(problem('CHAIN_BROKEN'));
});

it('gives only what follows the tip, of that org, and lets go of the oldest when it is full', () => {
  const handover = new Handover();
  handover.offer('acme', [commits[1]]);
  handover.offer('acme', [commits[3]]);
  expect(handover.take('other', commits[0].tip)).toEqual([]);
  expect(handover.take('acme', history([2], { reason: 'another' }).tip)).toEqual([]);
  expect(handover.take('acme', commits[0].tip)).toEqual([commits[1]]);
  handover.offer('acme', [commits[1]]);
  for (const org of ['a', 'b', 'c']) handover.offer(org, history([1], { reason: 'x'.repeat(400_000) }).commits);
  expect(handover.take('acme', commits[0].tip)).toEqual([]);
});
