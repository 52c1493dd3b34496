import { expect, it } from 'vitest';
import { headlineOf } from './verdict.ts';

it.each([
  ['good', { ok: true }],
  ['good', { ok: true, checkpoint: { signatureChecked: true } }],
  ['warning', { ok: true, checkpoint: { signatureChecked: false } }],
  ['bad', { ok: false, checkpoint: { signatureChecked: false } }],
])('is %s for %j', (tone, verdict) => {
  expect(headlineOf(verdict).tone).toBe(tone);
});
