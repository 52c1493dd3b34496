import { expect, it } from 'vitest';
import { parseConnection } from './connection.ts';

it('takes a plain list of brokers, with the usual port where none is given', () => {
  expect(parseConnection(' a.example:9093, b.example ')).toEqual({
    brokers: ['a.example:9093', 'b.example:9092'],
    sessionTimeoutMs: 10_000,
  });
});

it('takes TLS and SASL from a URL', () => {
  expect(parseConnection('kafkas://ada:p%40ss@a:1,b:2/?sasl=SCRAM-SHA-512&sessionTimeout=6000')).toEqual({
    brokers: ['a:1', 'b:2'],
    tls: {},
    sasl: { mechanism: 'scram-sha-512', username: 'ada', password: 'p@ss' },
    sessionTimeoutMs: 6000,
  });
});

it.each([
  ['', 'each broker'],
  ['a:99999', 'each broker'],
  ['a:1,', 'each broker'],
  ['SSL://a:1', 'kafkas:// for TLS'],
  ['kafka://ada:secret@a:1', 'go together'],
  ['kafka://a:1?sasl=plain', 'go together'],
  ['kafka://ada:secret@a:1?sasl=gssapi', 'sasl'],
  ['kafka://ada:secret%@a:1?sasl=plain', '%25'],
  ['kafka://a:1?ca=ca.pem', 'need kafkas://'],
  ['kafka://a:1?tls=true', 'tls'],
  ['kafkas://a:1?cert=cert.pem', 'cert and key'],
  ['kafkas://a:1?ca=no-such-file.pem', 'no-such-file.pem'],
])('refuses %j, naming the cause and not the password', (address, cause) => {
  expect(() => parseConnection(address)).toThrow(cause);
  expect(() => parseConnection(address)).not.toThrow('secret');
});
