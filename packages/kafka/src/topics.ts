import type { TopicSpec } from './broker.ts';

export interface OrgTopics {
  readonly commands: string;
  readonly results: string;
  readonly deadLetters: string;
  readonly events: string;
  readonly changes: string;
  /** The consumer group of the command services. */
  readonly commandGroup: string;
  /** The consumer group in which projectors elect the one that publishes. */
  readonly publisherGroup: string;
  readonly changesGroup: string;
}

/** All of an org's topics and groups share a prefix, so that one prefixed ACL covers a tenant. */
export function topicsOf(org: string): OrgTopics {
  const prefix = `permledger.${org}.`;
  return {
    commands: `${prefix}commands`,
    results: `${prefix}results`,
    deadLetters: `${prefix}dead-letters`,
    events: `${prefix}events`,
    changes: `${prefix}changes`,
    commandGroup: `${prefix}command-service`,
    publisherGroup: `${prefix}publisher`,
    changesGroup: `${prefix}change-publisher`,
  };
}

/** Compaction would lose messages too: it keeps only the newest of those that share a key. */
const KEEP_EVERYTHING = { 'retention.ms': '-1', 'retention.bytes': '-1', 'cleanup.policy': 'delete' };

/** The topics that a command service uses. A command may wait for any length of time, so none is deleted. */
export function commandTopics(org: string): TopicSpec[] {
  const { commands, results, deadLetters } = topicsOf(org);
  return [{ name: commands, config: KEEP_EVERYTHING }, { name: results }, { name: deadLetters }];
}

/** The feed is a copy of the log, so it keeps everything. */
export function eventTopic(org: string): TopicSpec {
  return { name: topicsOf(org).events, config: KEEP_EVERYTHING };
}

/** Its newest message says where publishing goes on, and a subscriber may fold it from the start. */
export function changeTopic(org: string): TopicSpec {
  return { name: topicsOf(org).changes, config: KEEP_EVERYTHING };
}
