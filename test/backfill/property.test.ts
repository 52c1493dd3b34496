import { join } from 'node:path';
import { DAY } from '@permledger/domain';
import { mayBeIncomplete } from '@permledger/domain/access';
import { backfill, findSources, openGitHistory } from '@permledger/importer';
import { Warnings } from '@permledger/importer/batch';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../support/index.ts';
import { exportsOf, trailOf, writeCsv, writeRepository } from './derived-sources.ts';
import { ledgerInMemory } from './in-process.ts';
import { ADMINS, can, END, PERMISSIONS, pick, playHistory, type Random, START } from './true-history.ts';

const RUNS = Number(process.env.PERMLEDGER_RUNS ?? 6);
const FIRST_SEED = Number(process.env.PERMLEDGER_SEED ?? 1);
const seeds = Array.from({ length: RUNS }, (_, index) => FIRST_SEED + index);

const iso = (time: number) => new Date(time).toISOString();
const stamp = (time: number) => iso(time).replace(/[-:]|\.\d+/g, '');
const FORMATS = [
  ['en-US', 'America/Los_Angeles', 'mdy'],
  ['en-GB', 'Europe/London', 'dmy'],
  ['de-DE', 'Europe/Berlin', 'dmy'],
  ['en-AU', 'Australia/Sydney', 'dmy'],
  ['ja-JP', 'Asia/Tokyo', undefined],
  ['en-IN', 'Asia/Kolkata', 'dmy'],
  [undefined, 'UTC', undefined],
] as const;

function randomOf(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  return { below: (limit) => uniformInt(generator, 0, limit - 1) };
}

/**
 * Plays a history, keeps sources of it, and backfills them. With `gaps` they lack parts and have unknown rows. A
 * `lateTrail` lacks nothing, but starts just after a grant that will expire, and has one export, at its end.
 */
async function backfilled(seed: number, sources: 'complete' | 'gaps' | 'lateTrail') {
  const isComplete = sources !== 'gaps';
  const random = randomOf(seed);
  const chance = (percent: number) => random.below(100) < percent;
  const sometime = () => START + 1000 * random.below((END - START) / 1000);
  const truth = playHistory(random, 20 + random.below(60), isComplete);
  const folder = temporaryFolder();
  const [locale, timeZone, dateOrder] = pick(random, FORMATS);
  const parts = {
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    second: '2-digit',
  } as const;
  const format = locale && new Intl.DateTimeFormat(locale, { ...parts, timeZone, timeZoneName: 'short' });

  const hasGit = chance(40);
  const repository = join(temporaryFolder(), 'repository');
  if (hasGit) writeRepository(repository, [{ time: START - DAY, after: truth.first }, ...truth.history]);

  // An export that is named by its day alone was taken at some time of that day, in the middle of the trail's rows.
  const isByDay = chance(50);
  const times = [
    ...Array.from({ length: sources === 'lateTrail' ? 0 : pick(random, [0, 0, 1, 3, 12]) }, sometime),
    ...(isComplete || chance(70) ? [END] : [sometime()]),
  ];
  const dayOf = (time: number) => new Date(time).toLocaleDateString('en-CA', { timeZone });
  const exportTimes = new Map(times.sort((a, b) => a - b).map((time) => [isByDay ? dayOf(time) : stamp(time), time]));
  const leftOut = isComplete
    ? []
    : ['ObjectPermissions', 'FieldPermissions', 'PermissionSetGroupComponent'].filter(() => chance(20));
  for (const [name, time] of exportTimes) {
    for (const [object, rows] of Object.entries(exportsOf(truth.at(time), time))) {
      if (!leftOut.includes(object)) writeCsv(join(folder, name, `${object}.csv`), rows);
    }
  }

  const unknownShare = isComplete ? 0 : pick(random, [0, 10]);
  const expiring = truth.history.filter(({ sentence }) => sentence.includes('expiring on'));
  const start = sources === 'lateTrail' && expiring.length > 0 ? pick(random, expiring).time + 1000 : START;
  const rows = [
    { time: start, actor: ADMINS[0], sentence: 'Reset password for user Zoë van Dam' },
    ...truth.history
      .filter(({ time }) => time >= start)
      .map((change) => (chance(unknownShare) ? { ...change, sentence: `Changed something (${change.time})` } : change)),
  ];
  const downloads = isComplete
    ? [
        [start, Math.min(start + 12 * DAY, END)],
        [start + (chance(50) ? 5 * DAY : 0), END + 2 * DAY],
      ]
    : Array.from({ length: random.below(3) }, () =>
        [sometime(), chance(40) ? END + 2 * DAY : sometime()].sort((a, b) => a - b),
      );
  for (const [from, to] of downloads) {
    // The second download opens with a row of the first, so that the two are seen to overlap.
    const since = isComplete ? rows.findLast(({ time }) => time <= from)!.time : from;
    const kept = rows.filter(({ time }) => time >= since && time <= to);
    // A trail must be downloaded after that day's export, which nothing else could tell if the export has no time.
    const isTooEarly = !isComplete && isByDay && (exportTimes.get(dayOf(to)) ?? 0) > to;
    if (kept.length === 0 || isTooEarly) continue;
    writeCsv(join(folder, `trail ${from % 997} ${stamp(to)}.csv`), trailOf(kept, format));
  }

  const { ledger, client } = await ledgerInMemory();
  const warnings = new Warnings();
  const git = hasGit ? (await openGitHistory(repository, {}, warnings)).steps() : undefined;
  const report = await backfill(client, { ...findSources([folder], { timeZone, dateOrder }, warnings), git });

  const turns = truth.history.flatMap(({ time }) => [time - 1, time]);
  const instants = [
    start + 1,
    ...Array.from({ length: 6 }, sometime),
    ...Array.from({ length: 10 }, () => pick(random, turns)),
  ];
  const wrong = [];
  for (const time of [...instants, ...(isByDay ? [] : exportTimes.values())]) {
    for (const permission of PERMISSIONS) {
      const org = truth.at(time);
      const right = org.users.filter(({ id }) => can(org, id, permission, time)).map(({ id }) => id);
      const answer = await client.whoCan({ permission, at: iso(time) });
      // A username may be one of another time, where the sources did not show the change.
      const ids = answer.users.flatMap(({ username }) => {
        const states = [truth.first, ...truth.history.map(({ after }) => after)];
        return states.flatMap(({ users }) => users).find((user) => user.username === username)?.id ?? [];
      });
      const misjudged = [...ids, ...right].filter((id) => ids.includes(id) !== right.includes(id));
      if (misjudged.length > 0) wrong.push({ at: iso(time), permission, right, answer });
      // A check has notes of its own, which are narrower than those of the list.
      for (const { id, username } of org.users.filter((user) => misjudged.includes(user.id))) {
        const check = await client.check({ user: username, permission, at: iso(time) }).catch(() => undefined);
        if (check && check.allowed !== right.includes(id))
          wrong.push({ at: iso(time), permission, username, answer: check });
      }
    }
  }
  const { events } = await client.all('history', { limit: 10_000 });
  await ledger.close();
  return { truth, report, wrong, events, hasGit };
}

it.each(seeds)(
  'answers rightly at every instant from a complete trail, and names each grantor (seed %i)',
  async (seed) => {
    const { truth, report, wrong, events, hasGit } = await backfilled(seed, 'complete');
    expect(report.trail.skipped).toEqual([]);
    expect(wrong.slice(0, 1)).toEqual([]);

    const grants = truth.history
      .filter(({ sentence }) => sentence.includes(': assigned to'))
      .map(({ time, actor }) => `${iso(time)} ${actor}`);
    const recorded = events.filter(({ type, time }) => type === 'PermissionSetAssigned' && time > iso(START));
    expect(recorded.map(({ time, onBehalfOf }) => `${time} ${onBehalfOf}`).sort()).toEqual(grants.sort());
    // The replay arrives at each export, which then has nothing to add about access.
    const fromExports = events.filter(({ source = '' }) => /^\d[\dTZ-]+$/.test(source) && source.length < 40);
    if (!hasGit)
      expect(
        fromExports.filter(({ type }) => /Assigned|Revoked|Granted|ctivated|rozen|Member|Created|Deleted/.test(type)),
      ).toEqual([]);
  },
);

it.each(seeds)(
  'is right or says that it may not be, and credits nobody falsely, whatever is missing (seed %i)',
  async (seed) => {
    const { truth, wrong, events } = await backfilled(seed, 'gaps');
    // To say that every row of the trail was understood is a note, but no warning. `--strict` lets it pass.
    expect(wrong.filter(({ answer }) => !answer.notes?.some(mayBeIncomplete)).slice(0, 1)).toEqual([]);

    const acts = new Set(truth.history.map(({ time, actor }) => `${iso(time)} ${actor}`));
    const credited = events.filter(
      ({ onBehalfOf }) => onBehalfOf !== undefined && !/^Dev |the-os-user/.test(onBehalfOf),
    );
    expect(credited.filter(({ time, onBehalfOf }) => !acts.has(`${time} ${onBehalfOf}`))).toEqual([]);
    expect(events.filter(({ onBehalfOf, commit }) => onBehalfOf === 'the-os-user' && commit > 1)).toEqual([]);
  },
);

it.each(seeds.slice(0, Math.ceil(RUNS / 2)))(
  'never passes off as complete an answer that an expiry from before the trail makes wrong (seed %i)',
  async (seed) => {
    const { wrong } = await backfilled(seed, 'lateTrail');
    expect(wrong.filter(({ answer }) => !answer.notes?.some(mayBeIncomplete)).slice(0, 1)).toEqual([]);
  },
);
