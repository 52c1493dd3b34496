import { CloudEvent, Kafka } from 'cloudevents';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readCommand } from './command.ts';
import { deadLetter, deadLetterMessage } from './outcome.ts';

const body = { reason: 'new hire', commands: [{ type: 'CreateUser', username: 'ada@example.com' }] };
const attributes = { specversion: '1.0', id: 'event-1', source: '/hr', type: 'hr.hired' };
const OWN_ID = 'kafka:permledger.acme.commands:2:7:1700000000000';

const bytes = (value) =>
  Buffer.isBuffer(value) ? value : Buffer.from(typeof value === 'string' ? value : JSON.stringify(value));
const message = (value, headers = {}) => ({
  topic: 'permledger.acme.commands',
  partition: 2,
  offset: '7',
  timestamp: '1700000000000',
  key: null,
  value: value === null ? null : bytes(value),
  headers: new Map(Object.entries(headers).map(([name, text]) => [name, String(text)])),
});
const fromSdk = (mode: 'binary' | 'structured', data) => {
  const { value, headers } = Kafka[mode](new CloudEvent({ ...attributes, datacontenttype: 'application/json', data }));
  return message(value, headers);
};

it.each([
  ['a plain body', message({ id: 'mine', ...body }), 'mine'],
  ['a plain body without an id', message(body), OWN_ID],
  ['a body after a byte order mark', message(`\uFEFF${JSON.stringify(body)}\r\n`), OWN_ID],
  ["the SDK's binary mode", fromSdk('binary', body), 'event-1'],
  ["the SDK's structured mode", fromSdk('structured', body), 'event-1'],
  ['a CloudEvent whose body has an id', fromSdk('structured', { id: 'mine', ...body }), 'mine'],
  [
    'a content type in any case',
    message({ ...attributes, data: body }, { 'Content-Type': 'Application/CloudEvents+JSON' }),
    'event-1',
  ],
  ['a structured CloudEvent without its header', message({ ...attributes, data: body }), 'event-1'],
  ['data in base64', message({ ...attributes, data_base64: bytes(body).toString('base64') }), 'event-1'],
])('reads %s', (_, sent, id) => {
  expect(readCommand(sent)).toEqual({ id, request: { id, ...body } });
});

it.each([
  ['a tombstone', message(null), 'is empty'],
  ['broken JSON', message('{"commands":'), 'is not JSON'],
  ['another encoding', message(Buffer.from('{"reason":"é"}', 'latin1')), 'is not UTF-8'],
  ['a list', message([body]), 'expected object'],
  ['a misspelt field', message({ ...body, expectedPositon: 1 }), 'expectedPositon'],
  ['a member named __proto__', message(`{"__proto__":{},${JSON.stringify(body).slice(1)}`), '__proto__'],
  ['an id that is no text', message({ id: 5, ...body }), 'id'],
  ['a batch of CloudEvents', message([], { 'content-type': 'application/cloudevents-batch+json' }), 'Only JSON'],
  ['another CloudEvents version', message({ ...attributes, specversion: '0.3', data: body }), 'specversion'],
  ['binary mode without a source', message(body, { ce_specversion: '1.0', ce_id: '1', ce_type: 't' }), 'source'],
  ['an undecodable batch', { ...message(null), undecodable: 'It unpacks to too much' }, 'unpacks'],
])('cannot read %s, and says why', (_, sent, reason) => {
  expect(readCommand(sent)).toMatchObject({ id: OWN_ID, unreadable: { message: expect.stringContaining(reason) } });
});

it("keeps the sender's id for a request that is not valid", () => {
  expect(readCommand(message({ id: 'mine', commands: [] }))).toMatchObject({ id: 'mine', unreadable: {} });
});

it('makes a valid dead letter, which keeps the bytes, of anything at all', () => {
  const values = fc.oneof(
    fc.uint8Array().map((array) => Buffer.from(array)),
    fc.json().map(bytes),
  );
  const headers = fc.dictionary(fc.constantFrom('content-type', 'ce_id', 'ce_specversion', 'constructor'), fc.string());
  fc.assert(
    fc.property(values, headers, (value, named) => {
      const sent = message(value, named);
      const { id, unreadable } = readCommand(sent);
      const letter = deadLetterMessage.parse(JSON.parse(String(deadLetter(id, sent, unreadable).value)));
      expect(Buffer.from(letter.value!, letter.encoding)).toEqual(value);
    }),
    { seed: 4, numRuns: 200 },
  );
});
