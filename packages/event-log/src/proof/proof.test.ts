import { chmodSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { history, logHolding, problem, rehashed, TAMPERINGS, temporaryFolder } from '../testing/index.ts';
import { parseCheckpoint } from './checkpoint.ts';
import { checkProof, parseProof, proveInclusion } from './inclusion.ts';
import { Notary } from './notary.ts';
import { Verifier } from './signed-note.ts';
import { verifyHistory } from './verify.ts';

const { lines, tip } = history([2, 3, 1]);
const grown = [...lines, ...history([2], { from: tip }).lines];
const rewritten = rehashed(lines, 4, { actor: 'eve' });

async function signed() {
  const folder = join(temporaryFolder(), 'keys');
  const notary = new Notary(folder);
  const sign = async (stored: string[]) => notary.sign(await logHolding(stored), 'acme');
  const { checkpoint: text, verifierKey } = await sign(lines);
  return { folder, notary, sign, text, checkpoint: parseCheckpoint(text), key: Verifier.parse(verifierKey) };
}

describe('verifying a history', () => {
  it('passes a sound one', async () => {
    expect(await verifyHistory([lines])).toEqual({
      ok: true,
      position: 6,
      instant: tip.time,
      hash: tip.hash,
      commits: 3,
    });
  });

  it.each(TAMPERINGS)('names %s', async (_, tamper, position) => {
    expect(await verifyHistory([tamper(lines)])).toMatchObject({ ok: false, fault: { kind: 'broken', position } });
  });

  it('fails an empty one', async () => {
    expect(await verifyHistory([])).toMatchObject({ ok: false, fault: { position: 1 } });
  });

  it.each([
    ['truncated', lines.slice(0, 5), 6],
    ['rewritten', rewritten, undefined],
    ['rewritten', rehashed(grown, 6, { actor: 'eve' }), undefined],
  ])('needs a checkpoint to see that it was %s', async (kind, stored, position) => {
    expect((await verifyHistory([stored])).ok).toBe(true);
    const { ok, fault } = await verifyHistory([stored], await signed());
    expect([ok, fault?.kind, fault?.position]).toEqual([false, kind, position]);
  });

  it('passes one that has grown since the checkpoint, and says whether the signature was checked', async () => {
    const { checkpoint, key } = await signed();
    expect(await verifyHistory([grown], { checkpoint, key })).toMatchObject({
      ok: true,
      checkpoint: { position: 6, signatureChecked: true },
    });
    expect(await verifyHistory([grown], { checkpoint })).toMatchObject({
      ok: true,
      checkpoint: { signatureChecked: false },
    });
  });

  it("fails a forger's own checkpoint, also under the real one's signature", async () => {
    const { notary, text } = await signed();
    const forged = (await new Notary(temporaryFolder()).sign(await logHolding(rewritten), 'acme')).checkpoint;
    const spliced = text.split('\n').with(2, forged.split('\n')[2]).join('\n');
    for (const checkpoint of [forged, spliced].map(parseCheckpoint)) {
      const key = await notary.verifierFor(checkpoint);
      expect(await verifyHistory([rewritten], { checkpoint, key })).toMatchObject({
        ok: false,
        fault: { kind: 'signature' },
      });
    }
  });
});

describe('the notary', () => {
  it('signs a C2SP checkpoint with a key that only its owner can read', async () => {
    const { folder, text } = await signed();
    expect(text).toMatch(/^(permledger\/[0-9a-f]{16}\/acme)\n6\n[\w+/]{43}=\n\n— \1 [\w+/]{91}=\n$/);
    const modes = ['.', ...readdirSync(folder)].map((name) => [name, statSync(join(folder, name)).mode & 0o777]);
    expect(Object.fromEntries(modes)).toEqual({ '.': 0o700, 'acme.checkpoint': 0o600, 'signing-key.pem': 0o600 });
  });

  it('signs only what extends its last checkpoint, until that is set aside', async () => {
    const { folder, sign } = await signed();
    await expect(sign(rewritten)).rejects.toEqual(problem('CHECKPOINT_CONFLICT', /rewritten/));
    await expect(sign(lines.toSpliced(1, 1))).rejects.toEqual(problem('CHAIN_BROKEN'));
    expect(await sign(grown)).toMatchObject({ position: 8 });
    await expect(sign(lines)).rejects.toEqual(problem('CHECKPOINT_CONFLICT', /truncated/));
    rmSync(join(folder, 'acme.checkpoint'));
    expect(await sign(lines)).toMatchObject({ position: 6 });
  });

  it('makes one key when several start together', async () => {
    const [folder, log] = [temporaryFolder(), await logHolding(lines)];
    const all = await Promise.all([1, 2, 3, 4].map(() => new Notary(folder).sign(log, 'acme')));
    expect(new Set(all.map(({ verifierKey }) => verifierKey)).size).toBe(1);
  });

  it('refuses a key that is damaged, or that everyone can read', async () => {
    const { folder, sign } = await signed();
    writeFileSync(join(folder, 'signing-key.pem'), 'not a key');
    await expect(sign(lines)).rejects.toEqual(problem('INVALID_CONFIGURATION', /not an Ed25519/));
    chmodSync(join(folder, 'signing-key.pem'), 0o644);
    await expect(sign(lines)).rejects.toEqual(problem('INVALID_CONFIGURATION', /chmod 600/));
  });
});

describe('an inclusion proof', () => {
  it('shows each event of a checkpoint with nothing but the key, also once the log has grown', async () => {
    const { text, key } = await signed();
    for (const [index, line] of lines.entries()) {
      const proof = await proveInclusion([grown.slice(0, 3), grown.slice(3)], index + 1, text);
      expect(checkProof(parseProof(proof), key)).toMatchObject({ ok: true, event: JSON.parse(line) });
    }
  });

  it('fails for another event, another position or another key', async () => {
    const { text, key } = await signed();
    const proof = parseProof(await proveInclusion([lines], 4, text));
    expect(checkProof({ ...proof, line: rewritten[3] }, key)).toMatchObject({
      ok: false,
      fault: { kind: 'not-included' },
    });
    expect(checkProof({ ...proof, index: 2 }, key)).toMatchObject({ ok: false, fault: { kind: 'not-included' } });
    expect(checkProof(proof, (await signed()).key)).toMatchObject({ ok: false, fault: { kind: 'signature' } });
  });

  it('is not made for an event outside the checkpoint, or from a log that contradicts it', async () => {
    const { text } = await signed();
    await expect(proveInclusion([grown], 7, text)).rejects.toEqual(problem('NOT_FOUND'));
    await expect(proveInclusion([rewritten], 1, text)).rejects.toEqual(problem('CHECKPOINT_CONFLICT'));
    await expect(proveInclusion([lines.slice(0, 5)], 1, text)).rejects.toEqual(problem('CHECKPOINT_CONFLICT'));
  });

  it('never passes, or fails unclearly, with any one character changed or dropped', async () => {
    const { text, key } = await signed();
    const proof = await proveInclusion([lines], 4, text);
    const outcomeOf = (changed: string) => {
      try {
        return checkProof(parseProof(changed), key).ok;
      } catch (error) {
        return error.code;
      }
    };
    const outcomes = Array.from(proof).flatMap((character, at) =>
      ['', character === 'A' ? 'B' : 'A'].map((other) => outcomeOf(proof.slice(0, at) + other + proof.slice(at + 1))),
    );
    expect(new Set(outcomes)).toEqual(new Set([false, 'INVALID_FILE']));
  });
});
