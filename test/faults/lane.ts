import { setTimeout as sleep } from 'node:timers/promises';
import { ask, type Channel, type Context, type Request } from './channels.ts';
import type { Random } from './random.ts';
import { PERMISSION, SET } from './sentinels.ts';

/** One sender, who alone assigns and revokes one user's set, and so always knows what must be true of that user. */
export class Lane {
  readonly user: string;
  /** Each request so far, with whether it must be accepted. */
  readonly sent: Array<{ request: Request; accepted: boolean }> = [];
  rounds = 0;
  deniedChecks = 0;
  readonly #context: Context;
  readonly #random: Random;
  #holds = false;

  constructor(context: Context, user: string, random: Random) {
    this.user = user;
    this.#context = context;
    this.#random = random;
  }

  /**
   * Sends a burst and checks what it left. `ordered` says that the channel keeps the order of refusals too: over HTTP
   * a refusal is not recorded, so an attempt that timed out could be accepted later.
   */
  async round(channel: Channel, ordered: boolean, everyChannel: readonly Channel[]): Promise<void> {
    const random = this.#random;
    const { outcomes, verdict } = this.#context;
    const burst = Array.from({ length: 1 + random.below(ordered ? 96 : 3) }, () =>
      this.#next(ordered && random.below(6) === 0),
    );
    await channel.send(
      burst.map(({ request }) => request),
      random,
    );
    if (!verdict.goesOn) return;
    for (const { request, accepted } of burst) {
      const outcome = outcomes.get(request.id);
      const evidence = () =>
        `${request.id} should be ${accepted ? 'accepted' : 'refused'}, and was answered with ${outcome}`;
      verdict.require((typeof outcome === 'number') === accepted, 'a command has one outcome', evidence);
    }
    const newest = this.sent.findLast(({ accepted }) => accepted);
    if (newest && verdict.goesOn) await this.#check(newest.request.id);
    this.rounds += 1;

    // A sender that has missed an answer sends again, much later and perhaps by the other road.
    if (random.below(10) === 0)
      await random.pick(ordered ? everyChannel : [channel]).send([random.pick(this.sent).request], random);
    await sleep(random.below(100));
  }

  /** Assigns or revokes, whichever is possible now; or, to be refused, whichever is not. */
  #next(toBeRefused: boolean) {
    const assigns = this.#holds === toBeRefused;
    if (!toBeRefused) this.#holds = assigns;
    const id = `${this.user}/${this.sent.length}`;
    const command = { type: assigns ? 'AssignPermissionSet' : 'RevokeAssignment', user: this.user, permissionSet: SET };
    const entry = { request: { id, reason: id, commands: [command] }, accepted: !toBeRefused };
    this.sent.push(entry);
    return entry;
  }

  async #check(id: string): Promise<void> {
    const { cluster, outcomes, verdict } = this.#context;
    const query = new URLSearchParams({ user: this.user, permission: PERMISSION });
    if (this.#random.below(4) === 0) query.set('atLeast', String(outcomes.get(id)));
    const rule = this.#holds ? 'every check allows what a grant gave' : 'no check allows what a revoke took away';
    const check = async (projector) => {
      const answer = await ask(this.#context, projector, `/v1/check?${query}`);
      if (!answer) return;
      if (!this.#holds) this.deniedChecks += 1;
      const evidence = () =>
        `${id} was acknowledged at ${outcomes.get(id)}, and then a check gave ${JSON.stringify(answer)}`;
      verdict.require(answer.allowed === this.#holds, rule, evidence);
    };
    await Promise.all(cluster.withRole('projector').map(check));
  }
}
