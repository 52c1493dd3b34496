import kafkajs, { type Admin, type ConfigEntries, type ConfigSource } from 'kafkajs';
import type { TopicSpec } from '../broker.ts';

const { TOPIC } = kafkajs.ConfigResourceTypes;
/** `ConfigSource.TOPIC_CONFIG`: the topic sets the value itself, and does not inherit it from the broker. */
const SET_ON_TOPIC: ConfigSource = 1;

/** Looks first, so that a principal without the right to create topics can use those that an operator made. */
export async function ensureTopics(admin: Admin, topics: readonly TopicSpec[]): Promise<string[]> {
  const existing = new Set(await admin.listTopics());
  const missing = topics.filter(({ name }) => !existing.has(name));
  if (missing.length > 0) await create(admin, missing);

  const warnings: string[] = [];
  for (const { name, config } of topics) {
    if (!config || !existing.has(name)) continue;
    const cause = await configure(admin, name, config).catch(
      (error: unknown) => `its settings cannot be read or changed (${describeError(error)})`,
    );
    if (cause) warnings.push(`Kafka may delete unread messages of ${name}: ${cause}. Give it ${listed(config)}.`);
  }
  return warnings;
}

async function create(admin: Admin, topics: readonly TopicSpec[]): Promise<void> {
  await admin.createTopics({
    // kafkajs's own wait can fail on a broker that has not heard of the topic yet. Each user of it retries instead.
    waitForLeaders: false,
    timeout: 20_000,
    topics: topics.map(({ name, config = {} }) => ({
      topic: name,
      numPartitions: 1,
      configEntries: entriesOf(config),
    })),
  });
}

/** Replaces inherited values with the wanted ones. Names those that differ because someone chose them for the topic. */
async function configure(admin: Admin, name: string, wanted: Record<string, string>): Promise<string | undefined> {
  const { resources } = await admin.describeConfigs({ includeSynonyms: false, resources: [{ type: TOPIC, name }] });
  const settings = resources.flatMap(({ configEntries }) => configEntries);
  const differs = ({ configName, configValue }: ConfigEntries): boolean =>
    configName in wanted && wanted[configName] !== configValue;
  const own = settings.filter(({ configSource }) => configSource === SET_ON_TOPIC);

  if (settings.some((setting) => differs(setting) && !own.includes(setting))) {
    // This request replaces all of a topic's settings, so its own are sent again.
    const configEntries = entriesOf({ ...wanted, ...configOf(own) });
    await admin.alterConfigs({ validateOnly: false, resources: [{ type: TOPIC, name, configEntries }] });
  }
  return own.some(differs) ? `it has ${listed(configOf(own.filter(differs)))}` : undefined;
}

function configOf(settings: readonly ConfigEntries[]): Record<string, string> {
  return Object.fromEntries(settings.map(({ configName, configValue }) => [configName, configValue]));
}

function entriesOf(config: Record<string, string>): { name: string; value: string }[] {
  return Object.entries(config).map(([name, value]) => ({ name, value }));
}

function listed(config: Record<string, string>): string {
  return entriesOf(config)
    .map(({ name, value }) => `${name}=${value}`)
    .join(',');
}

/** The offsets that a group has not committed: those that the topic still holds, and those that it has deleted. */
export interface Backlog {
  readonly waiting: number;
  readonly deleted: number;
}

export async function backlogOf(admin: Admin, topic: string, groupId: string): Promise<Backlog> {
  const [committed] = await admin.fetchOffsets({ groupId, topics: [topic] });
  const offsets = new Map(committed?.partitions.map(({ partition, offset }) => [partition, Number(offset)]));
  let waiting = 0;
  let deleted = 0;
  for (const { partition, low, high } of await admin.fetchTopicOffsets(topic)) {
    // A group that has committed nothing has the offset -1.
    const next = Math.max(0, offsets.get(partition) ?? 0);
    waiting += Math.max(0, Number(high) - Math.max(Number(low), next));
    deleted += Math.max(0, Number(low) - next);
  }
  return { waiting, deleted };
}

/** kafkajs hides what the broker said about each topic inside an aggregate error. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if ('errors' in error && Array.isArray(error.errors)) return [...new Set(error.errors.map(describeError))].join('; ');
  return error.message || error.name;
}
