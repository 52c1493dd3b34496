import { describe, expect, it } from 'vitest';
import { latestCommits } from './commits.ts';

/** A log whose commits have these sizes. */
function logOf(sizes) {
  const log = [];
  for (const size of sizes) {
    const commit = log.length + 1;
    for (let i = 0; i < size; i++) log.push({ position: commit + i, commit });
  }
  let eventsRead = 0;
  const read = async (to = log.length, limit) => {
    const events = log.slice(Math.max(0, to - limit), to).reverse();
    eventsRead += events.length;
    return { events, more: to > limit };
  };
  return { read, eventsRead: () => eventsRead };
}

const shapes = ({ commits }) => commits.map(({ last, events, cut }) => [last.commit, events.length, cut]);

describe('the feed', () => {
  it('keeps a commit whole when a read ends in the middle of it', async () => {
    const feed = await latestCommits(logOf([2, 60, 60]).read, 10);
    expect(shapes(feed)).toEqual([
      [63, 60, false],
      [3, 60, false],
      [1, 2, false],
    ]);
    expect(feed.commits[2].events.map(({ position }) => position)).toEqual([1, 2]);
    expect(feed.more).toBe(false);
  });

  it('reaches past a large import without reading it', async () => {
    const log = logOf([3, 5000, 1]);
    expect(shapes(await latestCommits(log.read, 10))).toEqual([
      [5004, 1, false],
      [4, 100, true],
      [1, 3, false],
    ]);
    expect(log.eventsRead()).toBeLessThan(300);
  });

  it('says when older commits are left', async () => {
    expect(await latestCommits(logOf([1, 1, 1]).read, 2)).toMatchObject({ commits: { length: 2 }, more: true });
    expect(await latestCommits(logOf([]).read, 2)).toEqual({ commits: [], more: false });
  });
});
