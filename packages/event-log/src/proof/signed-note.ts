import { createPublicKey, hash, type KeyObject, sign, verify } from 'node:crypto';
import { LedgerError } from '@permledger/domain';

// c2sp.org/signed-note, with Ed25519 keys.

const ED25519 = Buffer.of(1);
const KEY_ID_BYTES = 4;
const VERIFIER_KEY = /^([^\s+]+)\+[0-9a-f]{8}\+([A-Za-z0-9+/]{44})$/;
const SIGNATURE_LINE = /^— ([^\s+]+) ([A-Za-z0-9+/]{7,}={0,2})$/;

export interface SignedNote {
  /** What the signatures cover, final newline included. */
  readonly text: string;
  readonly signatures: readonly { name: string; bytes: Buffer }[];
}

/** A public key under a name. */
export class Verifier {
  readonly name: string;
  readonly id: Buffer;
  readonly #key: KeyObject;
  readonly #encoded: Buffer;

  constructor(name: string, publicKey: KeyObject) {
    this.name = name;
    this.#key = publicKey;
    this.#encoded = Buffer.concat([ED25519, rawPublicKey(publicKey)]);
    this.id = hash('sha256', Buffer.concat([Buffer.from(`${name}\n`), this.#encoded]), 'buffer').subarray(
      0,
      KEY_ID_BYTES,
    );
  }

  static parse(verifierKey: string): Verifier {
    const text = verifierKey.trim();
    const [, name, encoded] = VERIFIER_KEY.exec(text) ?? [];
    if (name !== undefined && encoded !== undefined) {
      const x = Buffer.from(encoded, 'base64').subarray(1).toString('base64url');
      const verifier = new Verifier(name, createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' }));
      if (verifier.toString() === text) return verifier;
    }
    throw malformed('The verifier key is not an Ed25519 key of the form NAME+ID+BASE64, or is mistyped.');
  }

  toString(): string {
    return `${this.name}+${this.id.toString('hex')}+${this.#encoded.toString('base64')}`;
  }

  /** Signatures by other keys are skipped. There must be one by this key, and none by it may fail. */
  accepts(note: SignedNote): boolean {
    const own = note.signatures.filter(
      ({ name, bytes }) => name === this.name && this.id.equals(bytes.subarray(0, KEY_ID_BYTES)),
    );
    const text = Buffer.from(note.text);
    return own.length > 0 && own.every(({ bytes }) => verify(null, text, this.#key, bytes.subarray(KEY_ID_BYTES)));
  }
}

export function rawPublicKey(publicKey: KeyObject): Buffer {
  return Buffer.from(publicKey.export({ format: 'jwk' }).x ?? '', 'base64url');
}

export function signNote(text: string, name: string, privateKey: KeyObject): string {
  const { id } = new Verifier(name, createPublicKey(privateKey));
  const signature = Buffer.concat([id, sign(null, Buffer.from(text), privateKey)]);
  return `${text}\n— ${name} ${signature.toString('base64')}\n`;
}

export function parseNote(note: string): SignedNote {
  const split = note.lastIndexOf('\n\n');
  if (split < 0 || !note.endsWith('\n') || /[^\P{Cc}\n]/u.test(note)) {
    throw malformed('The checkpoint is not a signed note: lines of text, a blank line, then signatures.');
  }
  const signatures = note
    .slice(split + 2, -1)
    .split('\n')
    .map((line) => {
      const [, name, encoded] = SIGNATURE_LINE.exec(line) ?? [];
      const bytes = fromBase64(encoded);
      if (name === undefined || bytes === undefined) {
        throw malformed('A signature line of the checkpoint is not an em dash (—), a key name and base64.');
      }
      return { name, bytes };
    });
  return { text: note.slice(0, split + 1), signatures };
}

/** Stricter than Node, which skips what it does not understand: no two texts give the same bytes. */
export function fromBase64(text: string | undefined): Buffer | undefined {
  const bytes = Buffer.from(text ?? '', 'base64');
  return bytes.toString('base64') === text ? bytes : undefined;
}

export function malformed(detail: string): LedgerError {
  return new LedgerError('INVALID_FILE', detail);
}
