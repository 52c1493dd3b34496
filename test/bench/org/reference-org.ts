import { constants, copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, formatInstant, mintOrgId } from '@permledger/domain';
import { BOOTSTRAP_REASON, bootstrapOrg, decide, type Decided, OrgAggregate } from '@permledger/domain/commits';
import { nameAt } from '@permledger/domain/org';
import { EMPTY_TIP, logUrlIn, openLog, sealCommit } from '@permledger/event-log';
import { temporaryFolder } from '../../support/program.ts';
import { CACHE } from '../builds.ts';
import { writeHistory } from './history.ts';
import { Plan, type Question, type Size } from './plan.ts';
import { Random } from './random.ts';

const SEED = 7;
const QUESTIONS = 50_000;
const START = Date.UTC(2021, 0, 1);
const LINES_PER_APPEND = 20_000;

/** CASL keeps every user's rules apart, so it gets only this many. */
export const BASELINE_USERS = 1000;

export interface ReferenceOrg {
  readonly size: Size;
  readonly data: string;
  /** The administrator's. Its event is the one after `head`. */
  readonly token: string;
  /** Where the set-up ends and the changes begin. Past questions lie after it. */
  readonly setUpEnd: number;
  readonly head: number;
  /** Half of each list is allowed. `few` is about the first BASELINE_USERS users, `all` about all. */
  readonly now: Readonly<Record<'few' | 'all', Question[]>>;
  readonly past: Readonly<Record<'few' | 'all', Question[]>>;
  /** The present, for the baselines: what each set or group gives, and what each user holds. */
  readonly provided: [set: string, permissions: string[]][];
  readonly held: [user: string, sets: string[]][];
}

/** Built once and kept, with its set-up decided by the product's own rules. Delete it after changing how it is built. */
export async function referenceOrg(size: Size): Promise<ReferenceOrg> {
  const folder = join(CACHE, `${size.users}-users-${size.events}-events`);
  const file = join(folder, 'reference-org.json');
  const data = join(folder, 'data');
  if (!existsSync(file)) {
    console.error(`Building an org of ${size.users} users and ${size.events} events…`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, JSON.stringify(await build(size, data)));
  }
  return { ...(JSON.parse(readFileSync(file, 'utf8')) as ReferenceOrg), size, data };
}

/** The whole data folder, for whatever writes. */
export function copyOfData({ data }: ReferenceOrg): string {
  const copy = join(temporaryFolder(), 'data');
  cpSync(data, copy, { recursive: true, mode: constants.COPYFILE_FICLONE });
  return copy;
}

/** A data folder that holds the log, and nothing that was built from it. */
export function copyOfLog({ data }: ReferenceOrg): string {
  const copy = temporaryFolder();
  copyFileSync(join(data, 'log.sqlite'), join(copy, 'log.sqlite'), constants.COPYFILE_FICLONE);
  return copy;
}

async function build(size: Size, data: string): Promise<Omit<ReferenceOrg, 'data'>> {
  const random = new Random(SEED);
  const plan = new Plan(size, random);
  const log = await openLog(logUrlIn(data));
  const aggregate = new OrgAggregate();
  const { state } = aggregate;
  const orgId = mintOrgId(new Uint8Array(12).fill(SEED));
  const first = aggregate.record({ time: START }, (recording) => bootstrapOrg(recording, orgId, 'default'));
  const administrator = first.result;
  let tip = EMPTY_TIP;
  let lines: string[] = [];

  function seal({ events }: Decided<unknown>, reason: string): void {
    const header = {
      time: formatInstant(state.commits.headTime),
      actor: nameAt(administrator),
      actorId: administrator.id,
      reason,
    };
    const sealed = sealCommit(tip, header, events);
    lines.push(...sealed.lines);
    tip = sealed.tip;
  }
  async function flush(): Promise<void> {
    await log.append('default', tip.position - lines.length, lines);
    lines = [];
  }
  async function commit(commands: Command[]): Promise<void> {
    const time = state.commits.headTime + 1000 + random.below(400_000);
    const decided = aggregate.decide(administrator, { time }, (draft) => decide(draft, commands));
    seal(decided, `Ticket ${state.position}`);
    if (lines.length >= LINES_PER_APPEND) await flush();
  }

  seal(first, BOOTSTRAP_REASON);
  for (const commands of plan.setUp()) await commit(commands);
  await flush();
  const setUpEnd = tip.position;
  const few = Math.min(BASELINE_USERS, size.users);
  const past = { few: [] as Question[], all: [] as Question[] };
  const { head, token } = await writeHistory(log, { plan, random, size }, (at) => {
    while (past.all.length < (QUESTIONS * (at - setUpEnd)) / (size.events - setUpEnd)) {
      const allowed = past.all.length % 2 === 0;
      past.few.push({ ...plan.question(few, allowed), at });
      past.all.push({ ...plan.question(size.users, allowed), at });
    }
  });
  await log.close();

  const ask = (users: number): Question[] =>
    random.shuffled(Array.from({ length: QUESTIONS }, (_, index) => plan.question(users, index % 2 === 0)));
  return {
    size,
    setUpEnd,
    head,
    token,
    now: { few: ask(few), all: ask(size.users) },
    past: { few: random.shuffled(past.few), all: random.shuffled(past.all) },
    provided: [...plan.grants.keys(), ...plan.groups.keys()].map((name) => [name, [...new Set(plan.providedBy(name))]]),
    held: [...plan.held],
  };
}
