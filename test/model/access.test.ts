import { isMentioned, resolvePoint } from '@permledger/domain';
import { accessOf, allows, allowsByName, evaluate, explain, holdersOf } from '@permledger/domain/access';
import { OrgAggregate } from '@permledger/domain/commits';
import { nameAt, userAskedAbout } from '@permledger/domain/org';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histories, Played, SESSIONS, USERS } from './histories.ts';
import { runs } from '../support/runs.ts';
import { can, chains, keepsPrerequisites, keyNamed, PERMISSIONS } from './naive-model.ts';

const textOf = ({ links }, model) =>
  links
    .filter(({ kind }) => kind !== 'activation')
    .map(({ kind, to }) => (kind === 'grant' ? to : keyNamed(model.sets, to)))
    .join(' > ');
const REASONS = ['user-inactive', 'not-activated', 'not-started', 'muted', 'expired'];

/** What the model says of everything at one moment, as lines, so that a failure shows just the lines that differ. */
function modelAnswers({ model, instant }, session, everHeld) {
  const lines = [];
  for (const permission of PERMISSIONS) {
    for (const user of USERS.filter((name) => model.users.has(name))) {
      const all = chains(model, user, permission, instant, session);
      const open = all.filter(({ stop }) => !stop);
      const about = `${user} ${permission}`;
      if (open.length > 0) {
        lines.push(`check ${about}`, `access ${about}`, ...open.map(({ text }) => `path ${about} ${text}`));
        lines.push(...new Set(open.map(({ via }) => `who-can ${about} ${via}`)));
        continue;
      }
      const stops = [...all.map(({ stop }) => stop), model.users.get(user).active ? undefined : 'user-inactive'];
      const reason =
        REASONS.find((each) => stops.includes(each)) ?? (everHeld.has(about) ? 'revoked' : 'never-granted');
      lines.push(`denied ${about} ${reason}`);
    }
  }
  return lines.sort();
}

/** The same from the product, whose names of that moment are turned into the model's keys. */
function productAnswers(state, { model }, moment, session, everHeld) {
  const lines = [];
  const users = [...model.users.values()].map(({ name }) => userAskedAbout(state, name, moment.position));
  const listed = new Map(users.map((user) => [user, accessOf(state, user, moment, session)]));
  for (const text of PERMISSIONS) {
    const permission = state.permissions.resolve(text);
    for (const { username, via } of holdersOf(state, permission, moment, session)) {
      const keys = via.map((set) => keyNamed(model.sets, nameAt(set, moment.position)));
      lines.push(...keys.map((key) => `who-can ${keyNamed(model.users, username)} ${text} ${key}`));
    }
    for (const user of users) {
      const name = nameAt(user, moment.position);
      const about = `${keyNamed(model.users, name)} ${text}`;
      const allowed = allows(state, user, permission, moment, session);
      if (allowed) lines.push(`check ${about}`);
      if (allowed !== evaluate(state, user, permission, moment, session)) lines.push(`evaluator ${about}`);
      if (allowed !== allowsByName(state, name, text, moment, session)) lines.push(`by name ${about}`);
      // What Modify All Data implies has no end, so `access` lists it only for names that the org has mentioned.
      if (isMentioned(permission, moment.position) ? listed.get(user).includes(permission) : allowed)
        lines.push(`access ${about}`);
      const { paths, denial, blocked } = explain(state, user, permission, moment, session);
      lines.push(...paths.map((path) => `path ${about} ${textOf(path, model)}`));
      if (!denial) continue;
      // The model sees whole commits only, so it misses a path that one commit both made and broke.
      const fleeting = ({ cause, links }) => links.some(({ position }) => position >= state.commits.startOf(cause));
      const unseen = denial.reason === 'revoked' && !everHeld.has(about) && blocked.every(fleeting);
      lines.push(`denied ${about} ${unseen ? 'never-granted' : denial.reason}`);
    }
  }
  return lines.sort();
}

it('check, access, who-can and explain agree with a naive model at every position and around every deadline', () => {
  const reasonsSeen = new Set();
  fc.assert(
    fc.property(histories, (steps) => {
      const played = new Played(steps);
      const replayed = new OrgAggregate();
      for (const event of played.org.events) replayed.evolve(event);
      const everHeld = new Set();
      played.moments().forEach((each, index) => {
        expect(keepsPrerequisites(each.model)).toBe(true);
        // The writer's state has lived through refusals and their undoing; a projector's has only replayed.
        const state = index % 3 === 0 ? played.org.state : replayed.state;
        const moment = resolvePoint(state.commits, each.at, played.org.now);
        expect(moment).toEqual({ position: each.position, instant: each.instant });
        for (const session of SESSIONS) {
          const expected = modelAnswers(each, session, everHeld);
          const actual = productAnswers(state, each, moment, session, everHeld);
          if (actual.join() !== expected.join()) expect(actual, `at ${each.at}`).toEqual(expected);
          for (const line of expected) if (line.startsWith('denied')) reasonsSeen.add(line.split(' ')[3]);
        }
        for (const user of USERS) {
          for (const permission of PERMISSIONS) {
            if (chains(each.model, user, permission, each.instant).length > 0) everHeld.add(`${user} ${permission}`);
          }
        }
      });
    }),
    runs(40),
  );
  expect([...reasonsSeen].sort()).toEqual([...REASONS, 'revoked', 'never-granted'].sort());
});

it('the model itself allows and denies', () => {
  const played = new Played([]);
  played.run([{ type: 'GrantPermissions', permissionSet: 'A', permissions: ['custom:Refunds'] }]);
  expect(USERS.map((user) => can(played.model, user, 'custom:Refunds', played.org.now))).toEqual([true, false, false]);
});
