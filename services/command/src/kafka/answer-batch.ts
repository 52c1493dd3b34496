import {
  acceptedMessage,
  deadLetter,
  type Message,
  type OutgoingMessage,
  readCommand,
  refusedMessage,
  sourceOf,
} from '@permledger/kafka';
import type { Commands } from '../commands-port.ts';
import { isRefusal } from '../refusal.ts';

export interface Answers {
  /** One for each message, in their order. */
  readonly results: OutgoingMessage[];
  readonly deadLetters: OutgoingMessage[];
}

/**
 * Resolves once every message has a final outcome: a durable one, or a rejection that depends only on its bytes.
 * Otherwise, as when the log is down, it rejects, and the whole batch must be redelivered.
 */
export async function answerBatch(commands: Commands, org: string, messages: readonly Message[]): Promise<Answers> {
  const caller = { kind: 'kafka', org } as const;
  const deadLetters: OutgoingMessage[] = [];

  const answer = async (message: Message): Promise<OutgoingMessage> => {
    const read = readCommand(message);
    if ('unreadable' in read) {
      deadLetters.push(deadLetter(read.id, message, read.unreadable));
      return refusedMessage(read.id, message, read.unreadable);
    }
    try {
      const options = { source: sourceOf(message), recordRefusal: true };
      const outcome = await commands.execute(caller, read.request, options);
      const { position, result: results, replayed, changes, changesOmitted, moreViolations, notes } = outcome;
      const violations = outcome.violations?.length ? outcome.violations : undefined;
      const preview = read.request.dryRun
        ? ({ dryRun: true, changes, changesOmitted, violations, moreViolations } as const)
        : undefined;
      return acceptedMessage(read.id, message, { position, results, replayed, ...preview, notes });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return refusedMessage(read.id, message, error);
    }
  };

  // All are submitted before any is awaited, so that they keep their order and share a write to the log.
  return { results: await Promise.all(messages.map(answer)), deadLetters };
}
