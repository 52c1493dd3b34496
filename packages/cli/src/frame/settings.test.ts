import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { settingsFrom } from './settings.ts';

const SERVER = { PERMLEDGER_URL: 'http://127.0.0.1:1', PERMLEDGER_TOKEN: 'secret' };

it('prefers a flag to its variable, and a variable to the default', () => {
  const env = { PERMLEDGER_DATA: 'from-env', PERMLEDGER_ORG: 'env', PERMLEDGER_FORMAT: 'csv' };
  expect(settingsFrom({ org: 'flag' }, env)).toMatchObject({ data: resolve('from-env'), org: 'flag', format: 'csv' });
  expect(settingsFrom({}, {})).toMatchObject({ data: resolve('.permledger'), org: 'default', format: 'table' });
});

it('uses a folder named on the command line, even while a variable names a server', () => {
  expect(settingsFrom({}, SERVER).server).toMatchObject({ url: SERVER.PERMLEDGER_URL, token: 'secret' });
  expect(settingsFrom({ data: 'here' }, SERVER).server).toBeUndefined();
});

it('does not act as the administrator for someone who gave a token and forgot the URL', () => {
  expect(() => settingsFrom({ token: 'secret' }, {})).toThrow('--token needs --url');
});

it.each(['data', 'org', 'log', 'url', 'token'])('refuses an empty --%s, and does not fall back', (name) => {
  expect(() => settingsFrom({ [name]: '' }, SERVER)).toThrow(`--${name} is empty`);
});
