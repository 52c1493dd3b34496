import type { Route } from '@permledger/api';
import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { isProblem, noAnswer, RequestError, unexpectedAnswer } from './errors.ts';
import { requestFor, type Fields } from './request.ts';
import { isTransient, type CallOptions, type Outgoing, type Transport } from './transport.ts';
import { backoff, sleep } from './waiting.ts';

export interface StreamOptions extends CallOptions {
  /** Called each time an event stream has opened. */
  readonly onOpen?: () => void;
  /** Called each time it is lost, before it is opened again. */
  readonly onInterruption?: (error: RequestError) => void;
}

async function* textOf(transport: Transport, request: Outgoing, options: StreamOptions): AsyncGenerator<string> {
  const { body } = await transport.send(request, options, (response) => Promise.resolve(response));
  if (!body) return;
  options.onOpen?.();
  // A reader, because not every browser can iterate a stream.
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) yield chunk.value;
  } catch (error) {
    options.signal?.throwIfAborted();
    throw noAnswer(transport.url, error);
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** A stream has already answered 200 when it fails, so its last item is then a problem document. */
function refuseProblem(transport: Transport, text: string): void {
  const item = text.includes('"remedy":') ? itemOf(transport, text) : undefined;
  if (isProblem(item)) throw new RequestError(item);
}

function itemOf(transport: Transport, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw unexpectedAnswer(transport.url, 200, 'streamed something other than JSON');
  }
}

/** The lines of an answer, exactly as they were sent. */
export async function* lines(transport: Transport, request: Outgoing, options: CallOptions): AsyncGenerator<string> {
  let rest = '';
  for await (const text of textOf(transport, request, options)) {
    const complete = (rest + text).split('\n');
    rest = complete.pop() ?? '';
    for (const line of complete) {
      refuseProblem(transport, line);
      yield line;
    }
  }
  if (rest !== '') throw noAnswer(transport.url, 'the answer ended in the middle of a line');
}

export async function* jsonLines(transport: Transport, request: Outgoing, options: CallOptions): AsyncGenerator {
  for await (const line of lines(transport, request, options)) if (line !== '') yield itemOf(transport, line);
}

/** Gives each event once, in order, however often the connection is lost. Ends only when aborted or refused. */
export async function* serverSentEvents(
  transport: Transport,
  route: Route,
  fields: Fields,
  options: StreamOptions,
): AsyncGenerator {
  let { after } = fields;
  let failures = 0;
  let everOpened = false;
  let isOpen = false;
  const onOpen = (): void => {
    everOpened = isOpen = true;
    options.onOpen?.();
  };

  for (;;) {
    isOpen = false;
    const messages: EventSourceMessage[] = [];
    const parser = createParser({ onEvent: (message) => messages.push(message) });
    try {
      for await (const text of textOf(transport, requestFor(route, { ...fields, after }), { ...options, onOpen })) {
        parser.feed(text);
        for (const { id, data } of messages.splice(0)) {
          refuseProblem(transport, data);
          after = id ?? after;
          failures = 0;
          yield itemOf(transport, data);
        }
      }
      options.signal?.throwIfAborted();
      throw noAnswer(transport.url, 'the stream ended');
    } catch (error) {
      // A stream ends when its token expires. If the next token is refused too, the stream never opens.
      if (isOpen && transport.renewsToken && error instanceof RequestError && 'expiredAt' in error.problem) continue;
      // Do not retry if the first connection fails: a wrong URL is more likely than a restart.
      if (!everOpened || !isTransient(error)) throw error;
      options.onInterruption?.(error);
    }
    await sleep(backoff(failures++), options.signal);
  }
}
