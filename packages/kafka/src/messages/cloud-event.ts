import { LedgerError, messageOf, quoted, validate } from '@permledger/domain';
import { z } from 'zod';
import type { Message } from '../broker.ts';

export const STRUCTURED_JSON = 'application/cloudevents+json';

/** The attributes that CloudEvents 1.0 requires. Extensions and the optional ones are let through. */
export const cloudEvent = z.looseObject({
  specversion: z.literal('1.0'),
  id: z.string().min(1),
  source: z.string().min(1),
  type: z.string().min(1),
});

const structuredEvent = cloudEvent.extend({
  datacontenttype: z.string().nullish(),
  data: z.unknown().optional(),
  data_base64: z.base64().nullish(),
});

const JSON_TYPE = /^\s*[\w.-]+\/([\w.-]+\+)?json\s*(;|$)/i;
const utf8 = new TextDecoder('utf-8', { fatal: true });

export interface Unwrapped {
  readonly data: unknown;
  /** The CloudEvent's id, if the data came in one. */
  readonly eventId?: string;
}

/** The JSON that a message carries: plain, or in a CloudEvent in structured or binary mode. */
export function unwrap({ value, headers }: Pick<Message, 'value' | 'headers'>): Unwrapped {
  const header = new Map([...headers].map(([name, text]) => [name.toLowerCase(), text]));
  const contentType = header.get('content-type')?.trim().toLowerCase();
  if (contentType?.startsWith('application/cloudevents')) {
    if (!/^application\/cloudevents(\+json)?\s*(;|$)/.test(contentType)) throw unsupported(contentType);
    return fromStructured(parseJson(value));
  }
  if (header.has('ce_specversion') || header.has('ce_id')) {
    const attributes = Object.keys(cloudEvent.shape).map((name) => [name, header.get(`ce_${name}`)]);
    return { eventId: validate(cloudEvent, Object.fromEntries(attributes)).id, data: parseJson(value) };
  }
  const json = parseJson(value);
  // Senders often omit the content type. A plain request never has this member, so it identifies a CloudEvent safely.
  return typeof json === 'object' && json !== null && 'specversion' in json ? fromStructured(json) : { data: json };
}

function fromStructured(json: unknown): Unwrapped {
  const { id, datacontenttype, data, data_base64: encoded } = validate(structuredEvent, json);
  if (datacontenttype && !JSON_TYPE.test(datacontenttype)) throw unsupported(datacontenttype);
  if (encoded && data !== undefined && data !== null) {
    throw new LedgerError('INVALID_REQUEST', 'The CloudEvent has both data and data_base64.');
  }
  return { eventId: id, data: encoded ? parseJson(Buffer.from(encoded, 'base64')) : data };
}

function parseJson(bytes: Buffer | null): unknown {
  if (!bytes?.length) throw new LedgerError('INVALID_REQUEST', 'The message is empty.');
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? `is not JSON: ${messageOf(error)}` : 'is not UTF-8';
    throw new LedgerError('INVALID_REQUEST', `The message ${cause}.`);
  }
}

function unsupported(contentType: string): LedgerError {
  return new LedgerError('UNSUPPORTED_MEDIA_TYPE', `Only JSON can be read, and this is ${quoted(contentType)}.`);
}
