import { LedgerError } from '@permledger/domain';

/** A failure that may not happen again. Its message is a clause, such as "the connection was cut". */
export class TransientFault extends Error {}

export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  /** Undefined if the body is not JSON, as on a maintenance page. */
  readonly json: unknown;
}

/** Salesforce gives a query two minutes to run. */
const TIMEOUT_MS = 150_000;

/** 420 is the answer of Salesforce's edge network when it cannot reach the org. */
export function isTransient(status: number): boolean {
  return status >= 500 || status === 420 || status === 429 || status === 408;
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** One request. A redirect is never followed, because it would carry a secret to another address. */
export async function exchange(url: string, { signal, ...init }: RequestInit): Promise<Reply> {
  signal?.throwIfAborted();
  const { origin } = new URL(url);
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, TIMEOUT_MS);
  signal?.addEventListener('abort', abort);
  let reply: Reply;
  try {
    const response = await fetch(url, { ...init, redirect: 'manual', signal: controller.signal });
    reply = { status: response.status, headers: response.headers, json: jsonIn(await response.text()) };
  } catch (error) {
    signal?.throwIfAborted();
    if (controller.signal.aborted) throw new TransientFault(`${origin} did not answer in time`);
    const { code = 'no answer' } = Object((error as Error).cause) as { code?: string };
    throw new TransientFault(`the connection to ${origin} failed (${code})`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
  if (reply.status >= 300 && reply.status < 400) {
    const detail = `${origin} answers with a redirect, which is not followed. Give the org's present My Domain address.`;
    throw new LedgerError('SALESFORCE_UNAVAILABLE', detail);
  }
  return reply;
}
