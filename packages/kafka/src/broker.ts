/** A message as it was read from a topic. */
export interface Message {
  readonly topic: string;
  readonly partition: number;
  readonly offset: string;
  /** Milliseconds since 1970, as the sender or the broker set them. */
  readonly timestamp: string;
  readonly key: Buffer | null;
  readonly value: Buffer | null;
  /** Of a repeated header, the last value. */
  readonly headers: ReadonlyMap<string, string>;
  /** Set to the reason when this message is a placeholder for a record batch that could not be decoded. */
  readonly undecodable?: string | undefined;
}

export interface OutgoingMessage {
  /** Chooses the partition, unless `partition` does. */
  readonly key?: string;
  readonly partition?: number;
  readonly value: string | Buffer;
  readonly headers?: Record<string, string>;
  /** A short value to send instead, should the topic refuse this one for its size. */
  readonly abridged?: () => string;
}

export interface TopicSpec {
  readonly name: string;
  /** The settings that keep its messages from being deleted. */
  readonly config?: Record<string, string>;
}

export interface Subscription {
  readonly topic: string;
  readonly group: string;
  /** Leaves the group, once the work in hand is finished. */
  readonly signal: AbortSignal;
  /** Called each time this member has joined the group, with whether it was given the topic's first partition. */
  readonly onJoin?: (elected: boolean) => void;
}

/**
 * What the ledger needs from Kafka. No call waits for ever or retries for long: one that fails has cleaned up after
 * itself, and may be made again (see `Supervisor`).
 */
export interface Broker {
  /**
   * Creates those of the topics that are missing, with one partition and the broker's own replication factor. A topic
   * that exists gets each value of `config` that it does not set itself. Returns a warning for each that still differs.
   */
  ensureTopics(topics: readonly TopicSpec[]): Promise<string[]>;

  /**
   * Resolves once all replicas in sync hold every message. Each partition gets its messages in order, and after a
   * failure holds a leading part of them. Any of them may be stored twice.
   */
  send(topic: string, messages: readonly OutgoingMessage[]): Promise<void>;

  /**
   * Hands over the group's messages in batches, in each partition's order; a new group starts at the beginning.
   * Of messages sent in a transaction, it hands over only those that were committed.
   * A batch's offset is committed only once `handle` has resolved. Rejects if `handle` does.
   */
  consume(subscription: Subscription, handle: (messages: readonly Message[]) => Promise<void>): Promise<void>;

  /**
   * Runs `lead` whenever this member is the one to which the group gives the topic's first partition, and aborts its
   * signal when that may have ended. Two members can overlap for a moment. Rejects if `lead` does.
   */
  elect(subscription: Subscription, lead: (signal: AbortSignal) => Promise<void>): Promise<void>;

  /** The newest message in the topic's first partition. */
  last(topic: string): Promise<Message | undefined>;

  /** How many of the topic's messages lie past the group's committed offsets. */
  lag(topic: string, group: string): Promise<number>;

  /** How many messages past the group's committed offsets the broker has deleted. */
  missed(topic: string, group: string): Promise<number>;

  /** Drops the connections. End subscriptions first. */
  close(): Promise<void>;
}
