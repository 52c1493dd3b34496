import { pathToFileURL } from 'node:url';
import { createMongoAbility } from '@casl/ability';
import { newEnforcer, newModelFromString } from 'casbin';
import type { openLedger } from '../../../packages/ledger/src/embedded/public.ts';
import { type Build, measuredBuild, releaseBuild } from '../builds.ts';
import { type Figure, inTurns } from '../measure.ts';
import { type Question, shortOf, type Size } from '../org/plan.ts';
import { BASELINE_USERS, copyOfLog, type ReferenceOrg, referenceOrg } from '../org/reference-org.ts';

const UNIT = 'checks/s';

/** Checks a second, over `passes` times the list. Every answer is compared with the plan's. */
function rate<Asked extends Question>(
  questions: readonly Asked[],
  check: (question: Asked) => boolean,
  passes = 4,
): number {
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (const question of questions) {
      if (check(question) !== question.allowed) throw new Error(`Wrong answer to ${JSON.stringify(question)}`);
    }
  }
  return (questions.length * passes * 1000) / (performance.now() - start);
}

function ruleOf(permission: string): { action: string; subject: string } {
  const [kind, name, action = 'use'] = permission.split(':');
  return { action, subject: `${kind}:${name}` };
}

function casl(org: ReferenceOrg): () => number {
  const rules = new Map(org.provided.map(([set, permissions]) => [set, permissions.map(ruleOf)]));
  const users = org.held.slice(0, BASELINE_USERS);
  const abilities = new Map(
    users.map(([user, sets]) => [user, createMongoAbility(sets.flatMap((set) => rules.get(set) ?? []))]),
  );
  const questions = org.now.few.map(({ user, permission, allowed }) => ({
    user,
    permission,
    allowed,
    ...ruleOf(permission),
  }));
  return () => rate(questions, ({ user, action, subject }) => abilities.get(user)?.can(action, subject) ?? false);
}

async function casbin(org: ReferenceOrg): Promise<number> {
  const model = newModelFromString(
    [
      '[request_definition]\nr = sub, obj',
      '[policy_definition]\np = sub, obj',
      '[role_definition]\ng = _, _',
      '[policy_effect]\ne = some(where (p.eft == allow))',
      '[matchers]\nm = r.obj == p.obj && g(r.sub, p.sub)',
    ].join('\n'),
  );
  const enforcer = await newEnforcer(model);
  await enforcer.addPolicies(org.provided.flatMap(([set, permissions]) => permissions.map((text) => [set, text])));
  await enforcer.addGroupingPolicies(
    org.held.slice(0, BASELINE_USERS).flatMap(([user, sets]) => sets.map((set) => [user, set])),
  );
  return rate(org.now.few.slice(0, 10), ({ user, permission }) => enforcer.enforceSync(user, permission), 1);
}

async function open({ library }: Build, data: string): ReturnType<typeof openLedger> {
  const built = (await import(pathToFileURL(library).href)) as { openLedger: typeof openLedger };
  return built.openLedger({ data, maxStalenessMs: Infinity });
}

export async function inProcess(size: Size): Promise<Figure[]> {
  const org = await referenceOrg(size);
  const short = await referenceOrg(shortOf(size));
  const ledger = await open(measuredBuild(), org.data);
  const shortLedger = await open(measuredBuild(), short.data);
  const released = await open(await releaseBuild(), copyOfLog(org));

  const now = ({ user, permission }: Question): boolean => ledger.check(user, permission);
  const past = ({ user, permission, at }: Question): boolean => ledger.check(user, permission, { at });
  const rates = await inTurns(15, {
    casl: casl(org),
    now: () => rate(org.now.few, now),
    nowAll: () => rate(org.now.all, now),
    past: () => rate(org.past.few, past),
    pastAll: () => rate(org.past.all, past),
    releaseNow: () => rate(org.now.all, ({ user, permission }) => released.check(user, permission)),
    releasePast: () => rate(org.past.all, ({ user, permission, at }) => released.check(user, permission, { at })),
    shortPast: () => rate(short.past.all, ({ user, permission, at }) => shortLedger.check(user, permission, { at })),
  });
  const baseline = ['CASL', rates.casl] as const;
  return [
    { what: 'In-process check, now', unit: UNIT, ours: rates.now, baseline, atLeast: 5 },
    { what: '  the same', unit: UNIT, ours: rates.now, baseline: ['casbin', await casbin(org)] },
    { what: '  over all users', unit: UNIT, ours: rates.nowAll, baseline },
    { what: '  the same', unit: UNIT, ours: rates.nowAll, baseline: ['the release', rates.releaseNow], atLeast: 1 },
    { what: 'In-process check, past', unit: UNIT, ours: rates.past, baseline, atLeast: 2 },
    { what: '  over all users', unit: UNIT, ours: rates.pastAll, baseline },
    { what: '  the same', unit: UNIT, ours: rates.pastAll, baseline: ['the release', rates.releasePast], atLeast: 1 },
    {
      what: 'Past check, 10× the history',
      unit: 'ns',
      ours: 1e9 / rates.pastAll,
      baseline: ['a tenth of the events', 1e9 / rates.shortPast],
      atMost: 1.5,
    },
  ];
}
