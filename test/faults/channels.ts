import { setTimeout as sleep } from 'node:timers/promises';
import { type Broker, openBroker, type ResultMessage, topicsOf } from '@permledger/kafka';
import { type Cluster, ORG, type Service } from './cluster.ts';
import type { Random } from './random.ts';
import type { Violations } from './verdict.ts';

/** For the ledger to recover, once every server and process is back. */
const PATIENCE_MS = 90_000;
const TIMEOUT_MS = 3000;

export interface Request {
  readonly id: string;
  readonly reason: string;
  readonly commands: readonly object[];
}

/** The position at which a request was accepted, or the code with which it was refused. */
export type Outcome = number | string;

/** Sends requests in order, however often it takes, and resolves once each has an outcome. */
export interface Channel {
  send(requests: readonly Request[], random: Random): Promise<void>;
}

/** The first outcome that each request was told of. Any later one must be the same. */
export class Outcomes extends Map<string, Outcome> {
  readonly #verdict: Violations;
  repeats = 0;

  constructor(verdict: Violations) {
    super();
    this.#verdict = verdict;
  }

  hear(id: string, outcome: Outcome): void {
    const first = this.get(id);
    if (first === undefined) this.set(id, outcome);
    else this.repeats += 1;
    const evidence = () => `${id} was answered with ${first}, and then with ${outcome}`;
    this.#verdict.require((first ?? outcome) === outcome, 'a command has one outcome', evidence);
  }
}

export interface Context {
  readonly cluster: Cluster;
  readonly verdict: Violations;
  readonly outcomes: Outcomes;
}

/** The answer, or undefined if the service is down, slow or says that it cannot answer now. */
export async function ask({ cluster, verdict }: Context, { url }: Service, path: string, json?: unknown) {
  const headers = { authorization: `Bearer ${cluster.token}`, 'content-type': 'application/json' };
  const post = json === undefined ? {} : { method: 'POST', body: JSON.stringify(json) };
  try {
    const response = await fetch(url + path, { headers, signal: AbortSignal.timeout(TIMEOUT_MS), ...post });
    const answer = await response.json();
    verdict.require(response.status !== 500, 'no process crashes or answers 500', () => `${path}: ${answer.detail}`);
    return response.status < 429 ? answer : undefined;
  } catch {
    return undefined;
  }
}

/** Tries until the attempt gives something. Gives up after a long time, or soon once the run has failed anyway. */
export async function persist<T>(verdict: Violations, attempt: () => T | Promise<T>, pauseMs = 100) {
  const started = performance.now();
  while (performance.now() - Math.max(started, verdict.calmSince) < (verdict.goesOn ? PATIENCE_MS : 3 * TIMEOUT_MS)) {
    const result = await attempt();
    if (result) return result;
    await sleep(pauseMs);
  }
  return undefined;
}

function unanswered({ verdict }: Context, id: string): void {
  // After another failure the wait was cut short, and proves nothing.
  if (verdict.goesOn) verdict.fail('every command is answered', `${id} got no outcome`);
}

export class HttpChannel implements Channel {
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  async send(requests: readonly Request[], random: Random): Promise<void> {
    const { cluster, outcomes, verdict } = this.#context;
    const services = cluster.withRole('command');
    for (const request of requests) {
      let turn = random.below(services.length);
      const post = () => ask(this.#context, services[turn++ % services.length]!, '/v1/commands', request);
      const answer = await persist(verdict, post);
      if (!answer) return unanswered(this.#context, request.id);
      outcomes.hear(request.id, answer.code ?? answer.position);
    }
  }
}

export class KafkaChannel implements Channel {
  readonly broker: Broker;
  readonly #context: Context;
  readonly #stop = new AbortController();
  readonly #listening: Promise<void>;

  constructor(context: Context, address: string) {
    this.#context = context;
    this.broker = openBroker(address);
    this.#listening = this.#listen();
  }

  /** Once the broker has a request it is never sent again, so one that the ledger drops stays unanswered. */
  async send(requests: readonly Request[]): Promise<void> {
    const { outcomes, verdict } = this.#context;
    const messages = requests.map((request) => ({ value: JSON.stringify(request) }));
    await persist(verdict, () =>
      this.broker.send(topicsOf(ORG).commands, messages).then(
        () => true,
        () => false,
      ),
    );
    await persist(verdict, () => requests.every(({ id }) => outcomes.has(id)), 5);
    const lost = requests.find(({ id }) => !outcomes.has(id));
    if (lost) unanswered(this.#context, lost.id);
  }

  async close(): Promise<void> {
    this.#stop.abort();
    await this.#listening;
    await this.broker.close();
  }

  /** How many messages the command services, or this channel, have yet to read. */
  async backlog(): Promise<number> {
    const { commands, commandGroup, results } = topicsOf(ORG);
    return (await this.broker.lag(commands, commandGroup)) + (await this.broker.lag(results, 'sender'));
  }

  async #listen(): Promise<void> {
    const subscription = { topic: topicsOf(ORG).results, group: 'sender', signal: this.#stop.signal };
    const hear = async (messages) => {
      for (const { value } of messages) {
        const result: ResultMessage = JSON.parse(value);
        this.#context.outcomes.hear(result.id, result.outcome === 'accepted' ? result.position : result.problem.code);
      }
    };
    while (!subscription.signal.aborted) await this.broker.consume(subscription, hear).catch(() => sleep(100));
  }
}
