import type { Position } from '@permledger/domain';
import type { FeedChange } from '@permledger/domain/audit';
import {
  accessChangedMessage,
  type Attempt,
  changeTopic,
  type Message,
  publishedAs,
  Supervisor,
  topicsOf,
} from '@permledger/kafka';
import { type FeedPlace, readFeed } from '../changes/read-feed.ts';
import { changeOrHeartbeat, requireSameHistory } from '../history/stream.ts';
import type { Projector } from '../projector.ts';
import type { View } from '../reading/view.ts';
import type { PublisherOptions } from './publisher.ts';

const CHANGES_PER_READ = 5000;

/**
 * Publishes the feed of each org for which this projector is the elected leader: one message for each commit and user.
 * The topic is its own checkpoint. Its newest message may be from the middle of a commit, so that commit is sent again.
 */
export class ChangePublisher {
  readonly supervisor: Supervisor;
  readonly #options: PublisherOptions & { projector: Projector };
  readonly #positions = new Map<string, Position>();

  constructor(options: PublisherOptions & { projector: Projector }) {
    this.#options = options;
    this.supervisor = new Supervisor({
      ...options,
      name: 'The publisher of changes',
      orgs: () => options.log.orgs(),
      work: (attempt) => this.#runForLeader(attempt),
    });
  }

  /** Events whose changes this projector has yet to publish, over all orgs. */
  async lag(): Promise<number> {
    let lag = 0;
    for (const [org, position] of this.#positions)
      lag += Math.max(0, (await this.#options.log.head(org)).position - position);
    return lag;
  }

  async #runForLeader({ org, signal, working }: Attempt): Promise<void> {
    const { broker, logger } = this.#options;
    const { changes: topic, changesGroup: group } = topicsOf(org);
    for (const warning of await broker.ensureTopics([changeTopic(org)])) logger.warn({ org }, warning);
    const onJoin = (elected: boolean): void => {
      if (elected) return;
      this.#positions.delete(org);
      working();
    };
    await broker.elect({ topic, group, signal, onJoin }, (term) => this.#publish({ org, signal: term, working }));
  }

  async #publish({ org, signal, working }: Attempt): Promise<void> {
    const { broker, projector } = this.#options;
    const topic = topicsOf(org).changes;
    const read = (): Promise<View> => projector.read({ kind: 'local', org });
    const newest = await broker.last(topic);
    let place: FeedPlace = { after: await resumeAfter(await read(), newest), user: 0, skip: 0 };
    let hash: string | undefined;
    const unsent = new Map<string, [FeedChange, ...FeedChange[]]>();
    while (!signal.aborted) {
      const view = await read();
      requireSameHistory(view, place.after, hash);
      const page = await readFeed(view, place, {}, CHANGES_PER_READ);
      for (const { change } of page.items) {
        const key = `${change.position} ${change.userId}`;
        if (!unsent.get(key)?.push(change)) unsent.set(key, [change]);
      }
      place = page.place;
      hash = view.model.history.hashAt(place.after);
      // A page that ends inside a commit may have more to come for its last user.
      const whole = [...unsent].slice(0, place.skip > 0 ? -1 : undefined);
      const positions = [...new Set(whole.map(([, [{ position }]]) => position))];
      const hashes = new Map((await view.eventsAt(positions)).map((event) => [event.position, event.hash]));
      await broker.send(
        topic,
        whole.map(([, changes]) => accessChangedMessage(org, hashes.get(changes[0].position) as string, changes)),
      );
      for (const [key] of whole) unsent.delete(key);
      this.#positions.set(org, place.after);
      working();
      if (!page.more) await changeOrHeartbeat(view, signal);
    }
  }
}

/** 0 if the topic is empty, or if its newest message is not of this log's history. */
async function resumeAfter(view: View, newest: Message | undefined): Promise<Position> {
  const published = newest && publishedAs(newest);
  if (!published || published.position > view.present.position) return 0;
  const [event] = await view.eventsAt([published.position]);
  return event && published.hash.startsWith(event.hash) ? event.commit - 1 : 0;
}
