import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { parseNote, signNote, Verifier } from './signed-note.ts';

// The example of c2sp.org/signed-note.
const KEY = 'example.com/foo+530d903a+AekyeRrm56hApGFkyQR4ZCbV54Id2LKaANYcrnKv3U2k';
const TEXT = 'This is an example message.\n';
const SIGNATURE =
  '— example.com/foo Uw2QOkn8srV1yJGh2VYRlL1Tnagv1YEq6TfXppzi2ONncAlTgK7Ztg1ERYNZXsYjOBH3mFXmRKuwHjG1Yu72IneyaQM=\n';

const accepts = (note) => Verifier.parse(KEY).accepts(parseNote(note));
const stranger = generateKeyPairSync('ed25519');
const strangersSignature = signNote(TEXT, 'example.com/foo', stranger.privateKey).slice(TEXT.length + 1);

describe('a signed note', () => {
  it('verifies with the published key and signature', () => {
    expect(accepts(`${TEXT}\n${SIGNATURE}`)).toBe(true);
  });

  it('does not verify once its text changes', () => {
    expect(accepts(`${TEXT.toUpperCase()}\n${SIGNATURE}`)).toBe(false);
  });

  it('may carry many signatures by unknown keys, which count for nothing', () => {
    expect(accepts(`${TEXT}\n${strangersSignature.repeat(16)}${SIGNATURE}`)).toBe(true);
    expect(accepts(`${TEXT}\n${strangersSignature}`)).toBe(false);
  });

  it('is rejected if any signature by the known key fails', () => {
    expect(accepts(`${TEXT}\n${SIGNATURE}${SIGNATURE.replace('VYRl', 'VYRm')}`)).toBe(false);
  });

  it('verifies with the printed form of the key that signed it', () => {
    const printed = new Verifier('example.com/foo', stranger.publicKey).toString();
    expect(Verifier.parse(printed).accepts(parseNote(`${TEXT}\n${strangersSignature}`))).toBe(true);
  });

  it.each([TEXT, `${TEXT}\n`, `${TEXT}\n${SIGNATURE.replace('—', '-')}`, `\u001b${TEXT}\n${SIGNATURE}`])(
    'is refused when malformed: %j',
    (note) => expect(() => parseNote(note)).toThrow(expect.objectContaining({ code: 'INVALID_FILE' })),
  );

  it.each(['', KEY.replace('530d', '530e'), KEY.replace('+Aeky', '+Auky'), KEY.slice(0, -1)])(
    'cannot be checked with a mistyped key: %j',
    (key) => expect(() => Verifier.parse(key)).toThrow(/verifier key/),
  );
});
