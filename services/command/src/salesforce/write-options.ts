import type { IncomingHttpHeaders } from 'node:http';
import { validate, type WriteOptions, writeOptions } from '@permledger/domain';

/** Node reads a header as Latin-1. Clients send UTF-8, or percent-encode what `fetch` would refuse. */
function textOf(header: string | string[] | undefined): string | undefined {
  if (typeof header !== 'string') return undefined;
  const utf8 = Buffer.from(header, 'latin1').toString();
  const text = utf8.includes('\uFFFD') ? header : utf8;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Salesforce's request bodies have no fields for a write's id, reason and the like, so these come in headers. */
export function writeOptionsIn(headers: IncomingHttpHeaders): WriteOptions {
  return validate(writeOptions, {
    id: textOf(headers['permledger-request-id']),
    reason: textOf(headers['permledger-reason']),
    onBehalfOf: textOf(headers['permledger-on-behalf-of']),
  });
}
