import { tokensOf } from '@permledger/domain/org';
import type { EventLog } from '@permledger/event-log';
import { type Attempt, type Broker, commandTopics, type Logger, pause, Supervisor, topicsOf } from '@permledger/kafka';
import type { Commands } from '../commands-port.ts';
import { answerBatch } from './answer-batch.ts';

const SETUP_POLL_MS = 500;

export interface ConsumerOptions {
  readonly log: EventLog;
  readonly commands: Commands;
  readonly broker: Broker;
  readonly logger: Logger;
}

/** Runs the commands on the topic of each org that has named a Kafka user. */
export class CommandConsumer {
  readonly supervisor: Supervisor;
  readonly #options: ConsumerOptions;
  readonly #orgsWithTopics = new Set<string>();

  constructor(options: ConsumerOptions) {
    this.#options = options;
    this.supervisor = new Supervisor({
      ...options,
      name: 'The Kafka consumer',
      orgs: () => options.log.orgs(),
      work: (attempt) => this.#consume(attempt),
    });
  }

  /** Messages that no command service has answered yet, over all orgs. The broker is asked, so a stall shows. */
  async lag(): Promise<number> {
    const lags = [...this.#orgsWithTopics]
      .map(topicsOf)
      .map(({ commands, commandGroup }) => this.#options.broker.lag(commands, commandGroup));
    return (await Promise.all(lags)).reduce((sum, lag) => sum + lag, 0);
  }

  async #consume(attempt: Attempt): Promise<void> {
    const { org, signal, working } = attempt;
    const { broker, commands, logger } = this.#options;
    const topics = topicsOf(org);
    for (const warning of await broker.ensureTopics(commandTopics(org))) logger.warn({ org }, warning);
    this.#orgsWithTopics.add(org);
    await this.#untilSetUp(attempt);
    const missed = await broker.missed(topics.commands, topics.commandGroup);
    if (missed > 0) {
      const warning = `Kafka deleted messages of ${topics.commands} that are not known to have been answered`;
      logger.warn({ org, missed }, `${warning}. Send again every request that got no result`);
    }

    const subscription = { topic: topics.commands, group: topics.commandGroup, signal, onJoin: working };
    await broker.consume(subscription, async (messages) => {
      const { results, deadLetters } = await answerBatch(commands, org, messages);
      // The offset is committed after this. A crash at any point redelivers the batch, and its results are sent again.
      await broker.send(topics.deadLetters, deadLetters);
      await broker.send(topics.results, results);
    });
  }

  /**
   * Until the org has a Kafka user, messages stay in the topic. A refusal would be permanent, although the messages are
   * valid.
   */
  async #untilSetUp({ org, signal, working }: Attempt): Promise<void> {
    const { commands, logger } = this.#options;
    const isSetUp = (): Promise<boolean> =>
      commands.inspect(org, (state) => tokensOf(state).kafkaUser.current !== undefined);
    if (await isSetUp()) return;
    logger.warn({ org }, 'Commands from Kafka wait until `permledger kafka setup` names the user as whom they run');
    working();
    while (!signal.aborted && !(await isSetUp())) await pause(SETUP_POLL_MS, signal);
  }
}
