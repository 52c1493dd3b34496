import { isMentioned, LedgerError } from '@permledger/domain';
import { allows } from '@permledger/domain/access';
import {
  AccessDiff,
  causeOf,
  grantsOf,
  holdingDuring,
  possibleHolders,
  previewChanges,
} from '@permledger/domain/audit';
import { decide, revertCommit } from '@permledger/domain/commits';
import { runToEnd } from '@permledger/scheduler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histories, Played, SESSIONS, step, USERS } from './histories.ts';
import { runs } from '../support/runs.ts';
import { can, chains, keyNamed, PERMISSIONS } from './naive-model.ts';

const PAIRS = USERS.flatMap((user) => PERMISSIONS.map((permission) => [user, permission]));
const held = ({ model, instant }, user, permission, session) => can(model, user, permission, instant, session);
const momentOf = ({ position, instant }) => ({ position, instant });
const spans = fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999))), { minLength: 4, maxLength: 4 });

function between(moments, span) {
  const [from, to] = span.map((n) => n % moments.length).sort((a, b) => a - b);
  return { within: moments.slice(from, to + 1), period: { from: momentOf(moments[from]), to: momentOf(moments[to]) } };
}

function modelDiff(from, to, state, known) {
  return PAIRS.filter(([user, permission]) => held(from, user, permission) !== held(to, user, permission))
    .filter(([, permission]) => isMentioned(state.permissions.resolve(permission), known))
    .map(([user, permission]) => `${user} ${held(to, user, permission) ? 'gained' : 'lost'} ${permission}`)
    .sort();
}

it('a diff is the difference of two checks, and its cause is the last turn between them', () => {
  const kinds = new Set();
  fc.assert(
    fc.property(histories, spans, (steps, chosen) => {
      const played = new Played(steps);
      const { state } = played.org;
      for (const { within, period } of chosen.map((span) => between(played.moments(), span))) {
        const diff = new AccessDiff(state, period);
        const changes = state.users.all
          .flatMap((user) => diff.changesOf(user))
          .filter(({ permission }) => PERMISSIONS.includes(permission.text));
        expect(
          changes.map(({ user, change, permission }) => `${played.keyOf(user)} ${change} ${permission.text}`).sort(),
        ).toEqual(modelDiff(within[0], within.at(-1), state, period.to.position));
        for (const change of changes) {
          const isOld = (each) =>
            held(each, played.keyOf(change.user), change.permission.text) !== (change.change === 'gained');
          const turn = within[within.findLastIndex(isOld) + 1];
          const cause = causeOf(state, change, period);
          kinds.add(cause.deadline?.kind ?? 'event');
          expect(cause.at).toBe(turn.instant);
          if (cause.deadline)
            expect(played.org.events[cause.position - 1].data.assignmentId).toBe(cause.deadline.assignment.id);
          else expect(state.commits.atPosition(cause.position).position).toBe(turn.position);
        }
      }
    }),
    runs(80),
  );
  expect([...kinds].sort()).toEqual(['event', 'expiry', 'start']);
});

it('a period lists exactly the times at which a check says yes, each with the sets that gave it then', () => {
  fc.assert(
    fc.property(histories, spans, fc.constantFrom(...SESSIONS), (steps, chosen, session) => {
      const played = new Played(steps);
      const { state } = played.org;
      for (const { within, period } of chosen.map((span) => between(played.moments(), span))) {
        const expected = PAIRS.map(([user, permission]) => {
          const intervals = [];
          for (const { model, instant } of within) {
            const open = chains(model, user, permission, instant, session).filter(({ stop }) => !stop);
            const isOpen = intervals.length > 0 && intervals.at(-1).to === undefined;
            if (open.length > 0 && !isOpen) intervals.push({ from: instant, to: undefined, via: new Set() });
            if (open.length === 0 && isOpen) intervals.at(-1).to = instant;
            for (const { via } of open) intervals.at(-1).via.add(model.sets.get(via).id);
          }
          return intervals;
        });
        const actual = PAIRS.map(([name, text]) => {
          const [user, permission] = [played.user(name), state.permissions.resolve(text)];
          if (!possibleHolders(state, permission, period).has(user)) return [];
          const holding = holdingDuring(state, user, permission, period, session);
          const { intervals } = holding;
          const grants = grantsOf(state, user, permission, holding, session);
          expect(grants.filter((position, index) => position > intervals[index].from.position)).toEqual([]);
          return intervals.map(({ from, to, via }) => ({
            from: from.instant,
            to: to?.instant,
            via: new Set(via.map(({ id }) => id)),
          }));
        });
        expect(actual).toEqual(expected);
      }
    }),
    runs(80),
  );
});

it('a what-if changes nothing, and gives the diff that the write then makes', () => {
  let previewed = 0;
  fc.assert(
    fc.property(histories, fc.array(step, { minLength: 5, maxLength: 5 }), (steps, more) => {
      const played = new Played(steps);
      const { org } = played;
      for (const commands of more.map((each) => () => played.commandsOf(each))) {
        const before = { model: played.model, instant: org.now };
        const { position } = org.state;
        const rollBack = org.aggregate.savepoint();
        let preview = [];
        try {
          const admin = org.user('admin@permledger.local');
          const { events } = org.aggregate.decide(admin, { time: org.now }, (draft) =>
            decide(draft, played.byName(commands())),
          );
          preview = runToEnd(previewChanges(org.state, events, org.now)).changes;
        } catch (error) {
          if (!(error instanceof LedgerError)) throw error;
        }
        rollBack();
        expect(org.state.position).toBe(position);
        played.run(commands());
        const lines = preview
          .filter(({ permission }) => PERMISSIONS.includes(permission))
          .map(
            ({ username, change, permission }) => `${keyNamed(played.model.users, username)} ${change} ${permission}`,
          );
        expect(lines.sort()).toEqual(
          modelDiff(before, { model: played.model, instant: org.now }, org.state, org.state.position),
        );
        previewed += lines.length;
      }
    }),
    runs(50),
  );
  expect(previewed).toBeGreaterThan(50);
});

function revert(org, commit) {
  const events = org.events.filter((event) => event.commitEnd === commit.position);
  org.write((draft) => [...revertCommit(draft, events)]);
}

const checksNow = (played) =>
  PAIRS.map(([key, text]) => {
    const { org } = played;
    const user = played.user(key);
    return user !== undefined && allows(org.state, user, org.state.permissions.resolve(text), org.moment);
  });

it('reverting the last commit brings back the access that there would be without it', () => {
  fc.assert(
    fc.property(histories, step, fc.constantFrom(0, 2, 30), (steps, last, wait) => {
      const played = new Played(steps);
      const before = played.commits.at(-1);
      played.run(played.commandsOf(last));
      fc.pre(played.commits.at(-1) !== before);
      played.org.advance(wait);
      revert(played.org, played.commits.at(-1));
      expect(checksNow(played)).toEqual(
        PAIRS.map(([user, permission]) => can(before.model, user, permission, played.org.now)),
      );
    }),
    runs(120),
  );
});

it('reverting an older commit is refused with a later event, or can itself be reverted', () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(histories, fc.noBias(fc.nat(999)), (steps, n) => {
      const played = new Played(steps);
      const { org, commits } = played;
      const commit = commits[1 + (n % (commits.length - 1))];
      const [access, head] = [checksNow(played), org.state.position];
      try {
        revert(org, commit);
        outcomes.add('reverted');
        if (org.state.position > head) revert(org, { position: org.state.position });
      } catch (error) {
        expect(error).toMatchObject({ code: 'REVERT_BLOCKED' });
        expect(org.state.position).toBe(head);
        outcomes.add('blocked');
        if (error.fields.rule === undefined) {
          expect(error.fields.blockedBy).toBeGreaterThan(commit.position);
          expect(error.fields.blockedBy).toBeLessThanOrEqual(head);
        }
      }
      expect(checksNow(played)).toEqual(access);
    }),
    runs(120),
  );
  expect([...outcomes].sort()).toEqual(['blocked', 'reverted']);
});
