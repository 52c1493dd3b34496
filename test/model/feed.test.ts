import { accessOf } from '@permledger/domain/access';
import { CommitChanges } from '@permledger/domain/audit';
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
