import { expect } from 'vitest';
import { Random } from '../faults/random.ts';
import { RandomChanges, type Truth, truthsOf } from './random-changes.ts';
import { DAY, MINUTE, scene } from './scene.ts';
import { FAULTS } from './stand-in/server.ts';

/** What a sync may stop with when Salesforce fails it or another sync overtakes it. */
const CLEAR_STOPS = ['SALESFORCE_UNAVAILABLE', 'INCOMPLETE_READ', 'SIGN_IN_FAILED', 'SYNC_SUPERSEDED', 'KILLED'];
const KILLED = Object.assign(new Error('killed'), { code: 'KILLED' });

const inWords = ({ fact, isOn, time, author }: Truth) =>
  `${new Date(time).toISOString()} ${isOn ? '+' : '-'}${fact} by ${author}`;

/** Changes the stand-in between and during syncs, which fail, are killed and overlap. Then judges the ledger's history. */
export async function playSeed(seed: string, rounds: number): Promise<void> {
  const { org, standIn, clock, client, newSync, sync, events, expectLevel } = await scene();
  const random = new Random(seed);
  const changes = new RandomChanges(org, random);
  const oneIn = (times: number) => random.below(times) === 0;
  function changeOver(milliseconds: number, count: number): void {
    for (let made = 0; made < count; made++) {
      // Some changes share their second.
      clock.pass(oneIn(4) ? 0 : random.below(milliseconds / count));
      changes.makeOne();
    }
  }

  /** A process that dies at one of its calls to the ledger: before it, amid its steps, or before the answer. */
  function mortal() {
    let callsLeft = oneIn(2) ? random.below(12) : Infinity;
    const dying = (name: string) => async (request) => {
      if (callsLeft-- > 0) return client[name](request);
      const steps = request?.steps?.slice(0, random.below(request.steps.length + 1));
      if (steps ? steps.length > 0 : oneIn(2)) await client[name](steps ? { ...request, steps } : request);
      throw KILLED;
    };
    const calls = ['syncStatus', 'startSync', 'importedNames', 'importedHistory', 'importSteps', 'importPart'];
    return newSync({ maxRemovals: 1000 }, Object.fromEntries(calls.map((name) => [name, dying(name)])));
  }

  async function runAWhile(): Promise<void> {
    const running = mortal();
    for (let left = 1 + random.below(3); left > 0; left--) {
      if (oneIn(3) || (await running.poll()).needsFullRead) await running.full();
      changeOver(10 * MINUTE, random.below(5));
    }
  }

  changeOver(200 * DAY * 0.8, 30);
  standIn.pageSize = () => 5 + random.below(40);
  standIn.onRequest = () => {
    clock.pass(random.below(200));
    if (oneIn(15)) changes.makeOne();
    return oneIn(30) ? random.pick(FAULTS) : undefined;
  };
  for (let round = 0; round < rounds; round++) {
    const outcomes = await Promise.allSettled(oneIn(4) ? [runAWhile(), runAWhile()] : [runAWhile()]);
    for (const { reason } of outcomes) if (reason && !CLEAR_STOPS.includes(reason.code)) throw reason;
    changeOver(random.pick([MINUTE, 60 * MINUTE]), random.below(8));
  }
  standIn.onRequest = () => undefined;
  clock.pass(1000);
  await sync({ maxRemovals: 1000 });
  await expectLevel();

  const recorded = truthsOf(await events(), changes.setKeys);
  const falseRevokes = recorded.filter((event, index) => {
    const isLoss = ({ fact, isOn, time }) => fact === event.fact && !isOn && time <= event.time;
    return !event.isOn && recorded.slice(0, index + 1).filter(isLoss).length > changes.truths.filter(isLoss).length;
  });
  const storyOf = ({ fact }: Truth) => {
    const [truly, inLedger] = [changes.truths, recorded].map((all) =>
      all.filter((each) => each.fact === fact).map(inWords),
    );
    return { truly, inLedger };
  };
  expect(falseRevokes.map(storyOf), 'revokes that never happened').toEqual([]);
  // What a set holds goes with it, and an expired assignment makes way for a new one. Neither has a row of its own.
  const isTidying = ({ fact, isOn, time }: Truth) =>
    !isOn &&
    changes.truths.some((each) => {
      const isDeletion = /^(holds|member)/.test(fact) && each.fact === `set ${fact.split(' ')[1]}`;
      return !each.isOn && each.time === time && (isDeletion || (each.fact === fact && each.hadExpired));
    });
  const credited = (truths: Truth[]) =>
    truths
      .filter((each) => each.author && !isTidying(each))
      .map(inWords)
      .sort();
  expect(credited(recorded), 'changes with an author').toEqual(credited(changes.truths));
}
