import { LedgerError, resolvePoint } from '@permledger/domain';
import { allowsByName } from '@permledger/domain/access';
import { requireSet, SET_KINDS, userAskedAbout } from '@permledger/domain/org';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histories, Played, SET_NAMES, USERNAMES } from './histories.ts';
import { runs } from '../support/runs.ts';
import { can, keyNamed, PERMISSIONS } from './naive-model.ts';

function unlessNotFound(lookUp) {
  try {
    return lookUp();
  } catch (error) {
    if (error instanceof LedgerError && error.code === 'NOT_FOUND') return undefined;
    throw error;
  }
}

it('a name means whoever had it at the moment asked, or else whoever has it now', () => {
  const cases = new Set();
  fc.assert(
    fc.property(histories, (steps) => {
      const played = new Played(steps);
      const { state } = played.org;
      const now = played.model;
      const everUsed = new Set(
        played.commits.flatMap(({ model }) => [...model.users.values()].map(({ name }) => name)),
      );
      for (const { at, model, instant } of played.moments()) {
        const moment = resolvePoint(state.commits, at, played.org.now);
        const actual = [];
        const expected = [];
        for (const name of USERNAMES) {
          const [past, present] = [keyNamed(model.users, name), keyNamed(now.users, name)];
          const key = past ?? present;
          if (past && present && past !== present) cases.add('passed on');
          if (!past && present) cases.add('taken later');
          if (!key && everUsed.has(name)) cases.add('given up');
          const check = (permission) => allowsByName(state, name, permission, moment);
          actual.push(unlessNotFound(() => userAskedAbout(state, name, moment.position).id));
          actual.push(unlessNotFound(() => PERMISSIONS.filter(check)));
          expected.push(now.users.get(key)?.id, key && PERMISSIONS.filter((each) => can(model, key, each, instant)));
        }
        for (const name of SET_NAMES) {
          const present = now.sets.get(keyNamed(now.sets, name));
          const existed = [...model.sets.values()].find(({ id }) => id === present?.id);
          actual.push(unlessNotFound(() => requireSet(state, name, SET_KINDS, moment.position).id));
          expected.push((model.sets.get(keyNamed(model.sets, name)) ?? existed)?.id);
        }
        expect(actual, `at ${at}`).toEqual(expected);
      }
    }),
    runs(40),
  );
  expect([...cases].sort()).toEqual(['given up', 'passed on', 'taken later']);
});
