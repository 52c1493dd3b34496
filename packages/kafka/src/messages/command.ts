import { type CommandRequest, commandRequest, LedgerError, LIMITS, validate } from '@permledger/domain';
import type { Message } from '../broker.ts';
import { unwrap } from './cloud-event.ts';

/** What a message on the commands topic asks for, or why that cannot be known. */
export type ReadCommand =
  | { readonly id: string; readonly request: CommandRequest }
  | { readonly id: string; readonly unreadable: LedgerError };

/** Where a message is, as its events' `source` and its result give it. */
export function sourceOf({ topic, partition, offset }: Message): string {
  return `kafka:${topic}:${partition}:${offset}`;
}

/**
 * Never throws. The request id comes from the body, else from the CloudEvent, else from the message's offset and
 * timestamp.
 */
export function readCommand(message: Message): ReadCommand {
  // Offsets start again when a topic is made anew, and the timestamp tells those messages apart.
  let id = `${sourceOf(message)}:${message.timestamp}`;
  try {
    if (message.undecodable) throw new LedgerError('INVALID_REQUEST', `${message.undecodable}.`);
    if ((message.value?.length ?? 0) > LIMITS.bodyBytes) {
      throw new LedgerError('TOO_LARGE', `The message is over the limit of ${LIMITS.bodyBytes} bytes.`);
    }
    const { data, eventId } = unwrap(message);
    const body =
      typeof data === 'object' && data !== null && !Array.isArray(data) ? { id: eventId ?? id, ...data } : data;
    const claimed = (body as { id?: unknown } | null | undefined)?.id ?? eventId;
    if (typeof claimed === 'string' && claimed !== '' && claimed.length <= LIMITS.requestIdLength) id = claimed;
    const request = validate(commandRequest, body);
    return { id: request.id ?? id, request };
  } catch (error) {
    // The same bytes would fail in the same way for ever, so even a bug in here must not block the partition.
    return { id, unreadable: error instanceof LedgerError ? error : new LedgerError('INVALID_REQUEST', String(error)) };
  }
}
