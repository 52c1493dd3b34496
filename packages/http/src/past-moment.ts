import type { IncomingMessage } from 'node:http';
import { LedgerError, quoted } from '@permledger/domain';
import type { FastifyRequest } from 'fastify';

// Salesforce's API has no parameter for a moment, so the ledger serves the past under the prefix /at/POINT.

/** For clients that drop the path of their instance URL, as simple-salesforce does. */
const AT_HEADER = 'permledger-at';
const SALESFORCE_PATH = /^\/+(?:services|id)\//;
const RUN_TOGETHER = /^\/at\/[^/?]+?(?=services\/)/;

/** The URL that is routed: with /at/POINT/ in front, in whichever way the client named the moment. */
export function withMomentInPath({ url = '/', headers }: IncomingMessage): string {
  // At login the sf CLI appends `services/…` to its instance URL with no slash, which runs it into /at/POINT.
  if (url.startsWith('/at/')) return url.replace(RUN_TOGETHER, '$&/');
  const point = headers[AT_HEADER];
  return point && SALESFORCE_PATH.test(url) ? `/at/${encodeURIComponent(String(point))}${url}` : url;
}

/** A request that names a moment in the header is answered for that moment, or refused. */
export function requireMomentHonoured({ headers, params }: FastifyRequest): void {
  const named = headers[AT_HEADER];
  if (named === undefined) return;
  const { point } = params as { point?: string };
  if (point === named) return;
  if (named === '') throw new LedgerError('INVALID_REQUEST', 'The Permledger-At header is empty.');
  throw new LedgerError(
    'INVALID_REQUEST',
    point === undefined
      ? "Only Salesforce's API takes the Permledger-At header. Name the moment with `at` instead."
      : `The URL names the moment ${quoted(point)}, and the Permledger-At header ${quoted(String(named))}. Send one.`,
  );
}
