import { createHmac } from 'node:crypto';
import { formatInstant } from '@permledger/domain';
import { type Alert, type Message, messagesOf } from './alert.ts';
import type { Destination } from './settings.ts';

const TIMEOUT_MS = 15_000;
const GONE = 410;

export interface Failure {
  readonly cause: string;
  /** The receiver asks for no more. */
  readonly isGone?: boolean;
  readonly retryAfterMs?: number | undefined;
}

/** One try, signed as standardwebhooks.com specifies. Only a 2xx is a delivery, and no redirect is followed. */
export async function send(
  { url, keys }: Destination,
  { id, body }: Message,
  signal?: AbortSignal,
): Promise<Failure | undefined> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signatures = keys.map(
    (key) => `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`,
  );
  const signed = { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), TIMEOUT_MS);
  const stop = (): void => giveUp.abort();
  signal?.addEventListener('abort', stop);
  try {
    const headers = { 'content-type': 'application/json', ...(keys.length > 0 && signed) };
    const response = await fetch(url, { method: 'POST', headers, body, redirect: 'manual', signal: giveUp.signal });
    await response.body?.cancel().catch(() => {});
    if (response.ok) return undefined;
    const after = response.headers.get('retry-after') ?? '';
    const retryAfterMs = (/^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now()) || undefined;
    return { cause: `it answered ${response.status}`, isGone: response.status === GONE, retryAfterMs };
  } catch (error) {
    // Only the code, since a message could hold the URL.
    const { code } = Object(error instanceof Error ? error.cause : undefined) as { code?: string };
    return {
      cause: giveUp.signal.aborted ? 'it did not answer in time' : `it could not be reached (${code ?? 'no code'})`,
    };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

export function sendTest(destination: Destination, org: string): Promise<Failure | undefined> {
  const alert: Alert = {
    type: 'alerts.test',
    timestamp: formatInstant(Date.now()),
    data: { org, summary: 'This is a test of the alerts.' },
  };
  return send(destination, messagesOf([alert], destination.format)[0] as Message);
}
