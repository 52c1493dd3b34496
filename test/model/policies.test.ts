import { policiesAt, violationsDuring } from '@permledger/domain/audit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histories, Played, USERS } from './histories.ts';
import { runs } from '../support/runs.ts';
import { can, PERMISSIONS } from './naive-model.ts';

const list = fc.subarray(PERMISSIONS, { minLength: 1, maxLength: 5 });
const allOf = fc.array(list, { minLength: 1, maxLength: 2 });
const iso = (instant) => new Date(instant).toISOString();

/** By the naive model, in which a session-based set counts as if it were activated. */
function breaksIn(model, user, lists, instant) {
  if (!model.users.has(user)) return false;
  const unlocked = structuredClone(model);
  for (const set of unlocked.sets.values()) set.session = false;
  return lists.every((each) => each.some((permission) => can(unlocked, user, permission, instant)));
}

it('no accepted command creates a forbidden violation, now or later, and none that only takes away is refused', () => {
  let refused = 0;
  fc.assert(
    fc.property(allOf, histories, (lists, steps) => {
      const played = new Played([]);
      const { org } = played;
      org.run({ type: 'DefinePolicy', name: 'Rule', mode: 'forbid', allOf: lists });
      for (const step of steps) {
        org.advance(step.wait);
        const before = played.model;
        const commands = played.commandsOf(step);
        if (played.run(commands)) {
          const instants = [org.now, ...[...played.deadlines].filter((instant) => instant > org.now)];
          const created = USERS.flatMap((user) =>
            instants.filter((at) => breaksIn(played.model, user, lists, at) && !breaksIn(before, user, lists, at)),
          );
          expect(created).toEqual([]);
        } else if (org.refusal(...played.byName(commands)).code === 'POLICY_VIOLATION') {
          refused++;
          expect(commands.every(({ type }) => /^(Revoke|Deactivate|Mute|EndSession)/.test(type))).toBe(false);
        }
      }
    }),
    runs(60),
  );
  expect(refused).toBeGreaterThan(20);
});

it("a period's violations are those of the naive model at every instant, also from before the policy", () => {
  let broken = 0;
  fc.assert(
    fc.property(allOf, histories, (lists, steps) => {
      const played = new Played(steps);
      const { org } = played;
      const instants = played.moments().filter(({ at }) => typeof at === 'string');
      org.advance(1).run({ type: 'DefinePolicy', name: 'Rule', mode: 'watch', allOf: lists });
      const [policy] = policiesAt(org.state, org.state.position);
      const period = { from: org.state.commits.atPosition(0), to: org.moment };
      for (const key of USERS.filter((each) => played.user(each))) {
        const stretches = violationsDuring(org.state, policy, played.user(key), period);
        for (const { instant, model } of instants) {
          const isInside = stretches.some(({ from, to }) => from <= iso(instant) && (to === null || iso(instant) < to));
          expect(isInside).toBe(breaksIn(model, key, lists, instant));
          if (isInside) broken++;
        }
      }
    }),
    runs(40),
  );
  expect(broken).toBeGreaterThan(20);
});
