import { sealCommit } from '@permledger/event-log';
import { history, logHolding, problem } from '@permledger/event-log/testing';
import { expect, it, vi } from 'vitest';
import { OrgIndex } from '../org-index.ts';
import { Handover } from './handover.ts';

const { commits, lines, tip } = history([2, 1, 1, 3]);

/** A writer's model and a follower's, which both have the first commit. The writer then offers the rest. */
async function afterWriting() {
  const index = new OrgIndex();
  const [writer, follower] = [index.modelOf('acme'), index.modelOf('acme')];
  const first = await logHolding(commits[0].lines);
  for (const model of [writer, follower]) await model.catchUp(first, 'acme');
  writer.handover.offer('acme', commits.slice(1, 3));
  writer.handover.offer('acme', commits.slice(3));
  return { index, follower };
}

it('spares a model in service the reading of what the writer has just stored', async () => {
  const { follower } = await afterWriting();
  const log = await logHolding(lines);
  const read = vi.spyOn(log, 'read');
  await follower.catchUp(log, 'acme');
  expect([follower.tip, follower.state.position, read.mock.calls]).toEqual([tip, 7, []]);
});

it('gives no commit that the log does not hold', async () => {
  const { follower } = await afterWriting();
  await follower.catchUp(await logHolding(lines.slice(0, 3)), 'acme');
  expect([follower.tip, follower.state.position]).toEqual([commits[1].tip, 3]);
  await expect(follower.catchUp(await logHolding(lines.slice(0, 2)), 'acme')).rejects.toEqual(problem('LOG_DIVERGED'));
});

it('gives nothing once the index was discarded, so that a damaged log is met', async () => {
  const { index, follower } = await afterWriting();
  index.discard('acme');
  const damaged = await logHolding(lines.with(3, lines[3].replace('ada', 'eve')));
  await expect(follower.catchUp(damaged, 'acme')).rejects.toEqual(problem('CHAIN_BROKEN'));
});

it('passes over a batch that lost its place in the log', () => {
  const handover = new Handover();
  const lost = sealCommit(commits[0].tip, { ...commits[1].events[0], reason: 'lost' }, commits[1].events);
  for (const batch of [[lost], [commits[1]], [lost], commits.slice(2)]) handover.offer('acme', batch);
  expect(handover.between('acme', commits[0].tip, tip)).toEqual(commits.slice(1));
});

it('gives all or nothing, of that org and that history, and lets go of the oldest when it is full', () => {
  const handover = new Handover();
  handover.offer('acme', [commits[1]]);
  handover.offer('acme', [commits[3]]);
  const [from, to] = [commits[0].tip, commits[1].tip];
  expect(handover.between('other', from, to)).toBeUndefined();
  expect(handover.between('acme', history([2], { reason: 'another' }).tip, to)).toBeUndefined();
  expect(handover.between('acme', from, tip)).toBeUndefined();
  expect(handover.between('acme', from, to)).toEqual([commits[1]]);
  for (const org of ['a', 'b', 'c']) handover.offer(org, history([1], { reason: 'x'.repeat(1_500_000) }).commits);
  expect(handover.between('acme', from, to)).toBeUndefined();
});

it('costs no further look at the head in a process that has written nothing', async () => {
  const follower = new OrgIndex().modelOf('acme');
  await follower.catchUp(await logHolding(commits[0].lines), 'acme');
  const log = await logHolding(lines);
  const head = vi.spyOn(log, 'head');
  await follower.catchUp(log, 'acme');
  expect([follower.tip, head.mock.calls.length]).toEqual([tip, 1]);
});
