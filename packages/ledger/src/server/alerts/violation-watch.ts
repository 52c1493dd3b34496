import { formatInstant, type Instant, type LedgerEvent, type Moment, type Position } from '@permledger/domain';
import {
  breaks,
  describeViolation,
  exceptionFor,
  pathsInWords,
  policiesAt,
  policiesOf,
  setsWithinReach,
} from '@permledger/domain/audit';
import { nameAt, type User } from '@permledger/domain/org';
import { commitsAfter, type View } from '@permledger/projector';
import { inSlices } from '@permledger/scheduler';
import type { Alert } from './alert.ts';
import type { Outbox, Transition } from './outbox.ts';

const PREFIX = 'violation';

/** Turns one org's commits into alerts on the violations that began or ended with each. An excused violation is none. */
export class ViolationWatch {
  readonly #view: View;
  readonly #outbox: Outbox;
  /** The policies that each user was last known to break, by their ids. */
  readonly #open = new Map<string, Set<string>>();

  constructor(view: View, outbox: Outbox) {
    this.#view = view;
    this.#outbox = outbox;
    for (const key of outbox.conditionsOf(view.org)) {
      const [prefix, user = '', policy = ''] = key.split(' ');
      if (prefix === PREFIX) this.#openOf(user).add(policy);
    }
  }

  /** Goes on from where it stopped, up to the present. Returns when the next exception expires, which no commit marks. */
  async catchUp(signal: AbortSignal): Promise<Instant> {
    const { state, present, org, model } = this.#view;
    const start = this.#outbox.progressOf(org);
    const hasPolicies = policiesOf(state).all.length > 0 || this.#open.size > 0;
    if (start && start.position <= present.position && model.history.hashAt(start.position) === start.hash) {
      for await (const { events, changes } of hasPolicies ? commitsAfter(this.#view, start.position) : []) {
        if (signal.aborted) return Infinity;
        const { position, instant } = changes.period.to;
        const changesPolicy = events.some(({ type }) => type === 'PolicyDefined' || type === 'PolicyDeleted');
        // An exception that was seen to expire must not count again at a commit that was in flight meanwhile.
        const moment = { position, instant: Math.max(instant, start.instant) };
        await this.#look(
          changesPolicy ? state.users.at(position) : [...changes.users, ...this.#excused(position)],
          moment,
          events[0],
        );
      }
      await this.#look(this.#excused(present.position), present, undefined, { always: true });
    } else {
      // The violations that stand at the first start are no news. After a restore, whatever differs is.
      await this.#look(hasPolicies ? state.users.all : [], present, undefined, { always: true, isSilent: !start });
    }
    const expiries = policiesOf(state).all.flatMap(({ exceptions }) =>
      exceptions.at(present.position).map(({ expiresAt }) => expiresAt),
    );
    return Math.min(...expiries.filter((instant) => instant > present.instant));
  }

  #excused(position: Position): User[] {
    return policiesOf(this.#view.state).all.flatMap(({ exceptions }) =>
      exceptions.at(position).map(({ user }) => user),
    );
  }

  #openOf(userId: string): Set<string> {
    let open = this.#open.get(userId);
    if (!open) this.#open.set(userId, (open = new Set()));
    return open;
  }

  async #look(
    users: readonly User[],
    moment: Moment,
    event: LedgerEvent | undefined,
    { always = false, isSilent = false } = {},
  ): Promise<void> {
    const { state, org, model } = this.#view;
    const { position, instant } = moment;
    const policies = policiesAt(state, position);
    const commit = event && {
      position: event.commit,
      actor: event.actor,
      onBehalfOf: event.onBehalfOf,
      reason: event.reason,
    };
    const transitions: Transition[] = [];
    await inSlices(users, (user) => {
      const sets = setsWithinReach(user, moment);
      const broken = policies.filter(
        (each) => breaks(state, each, sets, position) && !exceptionFor(each.policy, user, moment),
      );
      if (broken.length === 0 && !this.#open.has(user.id)) return;
      const open = this.#openOf(user.id);
      const turn = (policyId: string, isOpen: boolean, summary: string, fields: object): void => {
        const data = { org, summary, ...fields, username: nameAt(user, position), userId: user.id, position, commit };
        const alert: Alert = {
          type: isOpen ? 'violation.started' : 'violation.ended',
          timestamp: formatInstant(instant),
          data,
        };
        transitions.push({ key: `${PREFIX} ${user.id} ${policyId}`, isOpen, alert: isSilent ? undefined : alert });
        if (isOpen) open.add(policyId);
        else open.delete(policyId);
      };
      for (const id of open) {
        if (broken.some(({ policy }) => policy.id === id)) continue;
        const policy = policiesOf(state).byId(id);
        const name = policy ? nameAt(policy, position) : id;
        const isExcused = policy !== undefined && exceptionFor(policy, user, moment) !== undefined;
        turn(id, false, `${nameAt(user, position)} ${isExcused ? 'is excused from' : 'no longer breaks'} ${name}.`, {
          policy: name,
          excused: isExcused,
        });
      }
      for (const each of broken.filter(({ policy }) => !open.has(policy.id))) {
        const violation = describeViolation(state, each, user, moment);
        turn(
          each.policy.id,
          true,
          `${violation.username} now breaks ${each.name}, by holding ${pathsInWords(violation)}.`,
          violation,
        );
      }
    });
    if (always || transitions.length > 0)
      this.#outbox.record(org, transitions, { position, instant, hash: model.history.hashAt(position) });
  }
}
