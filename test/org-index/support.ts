import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ALL_POSITIONS, formatInstant } from '@permledger/domain';
import { accessOf, allows, allowsByName, explain, holdersOf } from '@permledger/domain/access';
import { holdingDuring } from '@permledger/domain/audit';
import { nameAt } from '@permledger/domain/org';
import { TestOrg } from '@permledger/domain/testing';
import { EMPTY_TIP, sealCommit } from '@permledger/event-log';
import { select } from '@permledger/org-index';

export const ORG = 'default';
export const ADA = 'ada@example.com';
export const READ = 'object:Account:read';

/** A segment for every few events, a snapshot after any commit, and a cache of two pages. */
export const TINY = {
  eventsPerSegment: 8,
  charactersPerSnapshot: 1,
  snapshotSpacing: 0,
  cacheBytes: 2100,
  wholeBytes: 1000,
  usesToKeepWhole: 20,
};

/** The commits of a `TestOrg`, chained. Every other one has a reason and a request id. */
export function sealAll(events, reason = 'Because') {
  let tip = EMPTY_TIP;
  return events
    .filter(({ position, commit }) => position === commit)
    .map(({ commit, commitEnd, time, actor, actorId }, nth) => {
      const more = nth % 2 === 0 && { reason, onBehalfOf: `p${nth % 3}`, request: { id: `r${commit}`, digest: '' } };
      const sealed = sealCommit(tip, { time, actor, actorId, ...more }, events.slice(commit - 1, commitEnd));
      tip = sealed.tip;
      return sealed;
    });
}

/** An org in which Ada is given Sales and loses it, again and again. `given` has the positions of the former. */
export function churn(rounds, reason = 'Because') {
  const org = new TestOrg();
  const names = { user: ADA, permissionSet: 'Sales' };
  org.run(
    { type: 'CreateUser', username: ADA },
    { type: 'CreatePermissionSet', name: 'Sales' },
    { type: 'GrantPermissions', permissionSet: 'Sales', permissions: [READ] },
  );
  const given = Array.from({ length: rounds }, () => {
    org.advance(1000).run({ type: 'AssignPermissionSet', ...names });
    org.advance(1000).run({ type: 'RevokeAssignment', ...names });
    return org.state.position - 1;
  });
  return { commits: sealAll(org.events, reason), given };
}

export async function append(log, commits) {
  const lines = commits.flatMap((commit) => commit.lines);
  if (lines.length > 0) await log.append(ORG, commits[0].events[0].position - 1, lines);
}

export function filesIn(folder, prefix = '') {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.startsWith(prefix))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Plain data for any part of a state, whatever it holds. Records and permissions are only named, except at the top. */
function plain(value, isTop = false) {
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? String(value) : value;
  if ('bit' in value) return value.text;
  if ('startsAt' in value && 'set' in value) {
    const { id, createdAt, endedAt, user, set, startsAt, expiry } = value;
    return [id, createdAt, endedAt, user.id, set.id, startsAt, plain(expiry)];
  }
  if ('details' in value && 'id' in value && !isTop) return value.id;
  if ('steadySince' in value) return value.changesIn(ALL_POSITIONS).map((at) => [at, plain(value.at(at))]);
  if ('everKnownAs' in value) return value.all.map((record) => plain(record, true));
  if ('during' in value) return plain(value.during(ALL_POSITIONS));
  if ('switchesOf' in value) return [value.changedAt, value.changesIn(ALL_POSITIONS)];
  if (Symbol.iterator in value) return Array.from(value, (item) => plain(item));
  return Object.entries(value).map(([key, item]) => [key, plain(item)]);
}

/**
 * All that can be read of a model up to its tip, as lines. `slices` names those to show, since a slice is made by its
 * first reading too.
 */
export function everythingIn({ state, history, requests, tip }, slices = []) {
  const lines = [];
  const note = (what, value) => lines.push(`${what}: ${JSON.stringify(plain(value))}`);
  const { commits, permissions, users, allSets } = state;
  const positions = Array.from({ length: tip.position + 1 }, (_, position) => position);
  const named = permissions.all.filter(({ subject }) => subject.mentionedAt <= tip.position);
  const spans = positions.filter((from) => from % 7 === 0).map((from) => ({ from, to: from + 1 + ((from * 5) % 23) }));
  const owners = [...users.all, ...allSets];

  const whole = ['users', 'sets', 'licenses', 'customPermissions', 'memberships', 'activations', 'salesforceIds'];
  for (const key of [...whole, 'licenseAssignments', 'acceptsPastDates', 'hasHadUnknownSets']) note(key, state[key]);
  for (const name of slices) note(`slice ${name}`, state.slices.get(name));
  note(
    'permissions',
    named.map(({ text, bit, isIrregular, subject }) => [text, bit, isIrregular, subject.mentionedAt]),
  );
  note('timers', state.timers.due(Infinity));

  for (const { id, assignments } of owners) {
    for (const span of spans)
      note(
        `assignments of ${id} from ${span.from}`,
        assignments.during(span).map((each) => each.id),
      );
    for (const each of assignments.during(ALL_POSITIONS)) {
      note(`assignment ${each.id}`, state.assignments.get(each.id));
      note(
        `latest like ${each.id}`,
        assignments.latest(({ user, set }) => user === each.user && set === each.set),
      );
    }
  }
  for (const { id, grants } of allSets) {
    for (const permission of named.filter((each) => grants.hasDuring(each, ALL_POSITIONS))) {
      const inSpans = spans.map((span) => [grants.hasDuring(permission, span), grants.switchesOf(permission, span)]);
      const byPosition = positions.map((at) => [grants.has(permission, at), grants.lastSwitch(permission, at)]);
      note(`${permission.text} in ${id}`, [grants.switchesOf(permission), inSpans, byPosition]);
    }
  }

  const asked = named.filter((each) => allSets.some(({ grants }) => grants.hasDuring(each, ALL_POSITIONS)));
  for (const at of positions) {
    const moment = commits.atPosition(at);
    const around = [-1, 0, 1].map((shift) => commits.atInstant(moment.instant + shift).position);
    note(`commit at ${at}`, [moment, around, at && commits.startOf(at), commits.countUpTo(at), state.lacksReason(at)]);
    note(`hash and request at ${at}`, [history.hashAt(at), requests.candidates(`r${at}`)]);
    note(
      `held at ${at}`,
      owners.map((owner) => [owner.assignments.at(at).map(({ id }) => id), owner.grants?.at(at)]),
    );
    if (moment.position !== at) continue;
    for (const session of [undefined, 's1']) {
      for (const user of users.all) {
        const byName = asked.map(({ text }) => +allowsByName(state, user.id, text, moment, session));
        const checks = asked.map((permission) => +allows(state, user, permission, moment, session));
        note(`checks of ${nameAt(user)} at ${formatInstant(moment.instant)}, ${at}`, [
          checks.join(''),
          byName.join(''),
        ]);
      }
    }
    const [user, permission] = [users.all[at % users.all.length], asked[at % asked.length]];
    note(`questions at ${at}`, [
      accessOf(state, user, moment),
      explain(state, user, permission, moment),
      holdersOf(state, permission, moment),
      holdingDuring(state, user, permission, { from: moment, to: commits.atPosition(at + 30) }),
    ]);
  }

  for (const lists of history.lists) {
    for (const key of lists.keys()) {
      const found = (filter, order) => select([filter], { after: 0, before: tip.position + 1 }, order, Infinity);
      const filter = lists.filter([key]);
      note(
        `${lists.name} ${key}`,
        [found(filter, 'asc'), found(filter, 'desc'), found({ not: filter }, 'desc')].join(' '),
      );
    }
  }
  return lines;
}
