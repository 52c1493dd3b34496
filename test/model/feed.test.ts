import { isMentioned } from '@permledger/domain';
import { accessOf, allows } from '@permledger/domain/access';
import { changesDuring, CommitChanges, possibleHolders } from '@permledger/domain/audit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histories, Played } from './histories.ts';
import { runs } from '../support/runs.ts';

/** Whoever has had a start or an expiry. These histories record their timers only now and then. */
const datedUsers = (state) =>
  state.users.all.filter((user) =>
    user.assignments.latest(({ startsAt, expiry }) => startsAt !== undefined || !!expiry),
  );

it('folding the feed gives access at every position, and each change has a cause that is not later', () => {
  const causes = new Set();
  fc.assert(
    fc.property(histories, (steps) => {
      const { state, events } = new Played(steps).org;
      const folded = new Map(state.users.all.map((user) => [user, new Set()]));
      for (const { position, commitEnd } of events.filter((event) => event.position === event.commit)) {
        const changes = new CommitChanges(state, events.slice(position - 1, commitEnd), datedUsers(state));
        for (const change of changes.users.flatMap((user) => changes.of(user))) {
          const held = folded.get(change.user);
          expect(held.has(change.permission)).toBe(change.change === 'lost');
          held[change.change === 'gained' ? 'add' : 'delete'](change.permission);
          const cause = changes.causeOf(change);
          expect(cause.position).toBeLessThanOrEqual(commitEnd);
          causes.add(cause.deadline?.kind ?? events[cause.position - 1].type);
        }
        for (const [user, held] of folded) {
          const listed = accessOf(state, user, state.commits.atPosition(commitEnd));
          expect([...held].map(({ text }) => text).sort()).toEqual(listed.map(({ text }) => text).sort());
        }
      }
    }),
    runs(60),
  );
  expect([...causes]).toEqual(
    expect.arrayContaining([
      'start',
      'expiry',
      'GroupMemberAdded',
      'PermissionsMuted',
      'PermissionsGranted',
      'UserDeactivated',
    ]),
  );
});

it("the changes in an evidence pack, taken commit by commit, net out to the feed's and have its causes", () => {
  const seen = { net: 0, undone: 0 };
  fc.assert(
    fc.property(histories, (steps) => {
      const { state, events } = new Played(steps).org;
      const commits = events
        .filter((event) => event.position === event.commit)
        .slice(1)
        .map(
          ({ position, commitEnd }) =>
            new CommitChanges(state, events.slice(position - 1, commitEnd), datedUsers(state)),
        );
      const whole = { from: commits[0].period.from, to: commits.at(-1).period.to };
      const feeds = commits.map((commit) => commit.users.flatMap((user) => commit.of(user)));
      const permissions = new Set(
        [whole.from, ...commits.map(({ period }) => period.to)].flatMap((moment) =>
          state.users.all.flatMap((user) => accessOf(state, user, moment)),
        ),
      );
      const line = ({ change, cause }) => `${change.change} by ${cause.position} at ${cause.at}`;
      for (const permission of permissions) {
        const holders = possibleHolders(state, permission, whole);
        for (const user of state.users.all) {
          const inPack = holders.has(user) ? changesDuring(state, user, permission, whole) : [];
          const byCommit = commits.map(({ period }) => changesDuring(state, user, permission, period));
          expect(byCommit.flat().map(line)).toEqual(inPack.map(line));
          // The feed lists a permission only from its first mention, though a check may have allowed it before.
          const isListed = ({ period }) => isMentioned(permission, period.from.position);
          const [net, fed] = [[], []];
          for (const [index, commit] of commits.entries()) {
            const changes = byCommit[index];
            if (!isListed(commit) && allows(state, user, permission, commit.period.from)) continue;
            if (!isMentioned(permission, commit.period.to.position)) continue;
            if (changes.length % 2 === 1) net.push(line(changes.at(-1)));
            else seen.undone += changes.length;
            const change = feeds[index].find((each) => each.user === user && each.permission === permission);
            if (change) fed.push(line({ change, cause: commit.causeOf(change) }));
          }
          expect(net).toEqual(fed);
          seen.net += net.length;
        }
      }
    }),
    runs(20),
  );
  expect(Math.min(seen.net, seen.undone)).toBeGreaterThan(0);
});
