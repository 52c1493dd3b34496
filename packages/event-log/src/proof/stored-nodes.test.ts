import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import type { EventLog } from '../event-log.ts';
import { history, logHolding, problem, rehashed, temporaryFolder } from '../testing/history.ts';
import { parseCheckpoint } from './checkpoint.ts';
import { proveInclusion } from './inclusion.ts';
import { BLOCK } from './log-tree.ts';
import { leafHash, MerkleTree } from './merkle.ts';
import { Notary } from './notary.ts';

// The log grows to sizes on both sides of a block's end, and of a power of two of blocks.
const SIZES = [1, 255, 256, 257, 512, 700, 1024, 1025, 1791, 1792, 2100];
const { lines } = history(SIZES.map((size, index) => size - (SIZES[index - 1] ?? 0)));

function rootOf(some: string[]) {
  const tree = new MerkleTree();
  for (const line of some) tree.add(leafHash(line));
  return tree.root();
}

function countReads(log: EventLog) {
  const read = vi.spyOn(log, 'read');
  return () => read.mock.calls.splice(0).reduce((count, [, , limit]) => count + limit, 0);
}

async function signed(size = 1792) {
  const folder = temporaryFolder();
  const notary = new Notary(folder, { shortLog: 0 });
  const { checkpoint } = await notary.sign(await logHolding(lines.slice(0, size)), 'acme');
  return { folder, notary, checkpoint, file: join(folder, 'acme.tree') };
}

describe('stored Merkle nodes', () => {
  it('give the roots and proofs that the whole log gives, from the new events and a block or two', async () => {
    const notary = new Notary(temporaryFolder(), { shortLog: 0 });
    const log = await logHolding([]);
    const linesRead = countReads(log);
    const checkpoints = new Map<number, string>();
    let before = 0;
    for (const size of SIZES) {
      await log.append('acme', before, lines.slice(before, size));
      const { checkpoint, position } = await notary.signLatest(log, 'acme');
      expect([position, parseCheckpoint(checkpoint).root]).toEqual([size, rootOf(lines.slice(0, size))]);
      expect(linesRead()).toBeLessThanOrEqual(size - before + 2 * BLOCK);
      checkpoints.set(size, checkpoint);
      before = size;
    }
    for (const [size, checkpoint] of checkpoints) {
      for (const position of [1, 257, size].filter((each) => each >= 1 && each <= size)) {
        expect(await notary.prove(log, 'acme', { position, checkpoint })).toBe(
          await proveInclusion([lines], position, checkpoint),
        );
        expect(linesRead()).toBeLessThanOrEqual(2 * BLOCK);
      }
    }
  });

  it('change no root and no proof, whichever of them is damaged', async () => {
    const { folder, notary, checkpoint, file } = await signed();
    const sound = readFileSync(file);
    const log = await logHolding(lines);
    const damaged = [sound.subarray(0, 100), Buffer.concat([sound, sound])];
    for (let offset = 0; offset < sound.length; offset += 32)
      damaged.push(Buffer.from(sound).fill(7, offset, offset + 1));
    const proof = await proveInclusion([lines], 300, checkpoint);
    for (const nodes of damaged) {
      writeFileSync(file, nodes);
      expect(await notary.prove(log, 'acme', { position: 300, checkpoint })).toBe(proof);
      writeFileSync(file, nodes);
      writeFileSync(join(folder, 'acme.checkpoint'), checkpoint);
      expect(parseCheckpoint((await notary.signLatest(log, 'acme')).checkpoint).root).toEqual(rootOf(lines));
    }
  });

  it.each([
    ['was rewritten from an early event on', rehashed(lines, 3, { actor: 'x' })],
    ['was cut short', lines.slice(0, 1025)],
  ])('let nothing be signed of a log that %s, even if they are that log’s', async (_, other) => {
    const { notary, file } = await signed();
    const log = await logHolding(other);
    await expect(notary.signLatest(log, 'acme')).rejects.toEqual(problem('CHECKPOINT_CONFLICT'));
    const elsewhere = temporaryFolder();
    await new Notary(elsewhere).sign(await logHolding(other), 'acme');
    writeFileSync(file, readFileSync(join(elsewhere, 'acme.tree')));
    await expect(notary.signLatest(log, 'acme')).rejects.toEqual(problem('CHECKPOINT_CONFLICT'));
  });

  it('do not spare the new events their verification', async () => {
    const { notary } = await signed();
    const log = await logHolding(lines.with(2000, lines[2000].replace('ada', 'eve')));
    await expect(notary.signLatest(log, 'acme')).rejects.toEqual(problem('CHAIN_BROKEN', /2001/));
  });

  it('are not trusted by a whole pass, which deletes them when it finds an old event edited', async () => {
    const { notary, checkpoint, file } = await signed();
    const log = await logHolding(lines.with(9, lines[9].replace('ada', 'eve')));
    await expect(notary.prove(log, 'acme', { position: 10, checkpoint })).rejects.toEqual(
      problem('CHECKPOINT_CONFLICT'),
    );
    await expect(notary.sign(log, 'acme')).rejects.toEqual(problem('CHAIN_BROKEN', /position 10/));
    expect(existsSync(file)).toBe(false);
    await expect(notary.signLatest(log, 'acme')).rejects.toEqual(problem('CHAIN_BROKEN', /position 10/));
  });

  it('are not used for a short log, so that damage to an old event stops the signing at once', async () => {
    const { folder } = await signed();
    const log = await logHolding(lines.with(9, lines[9].replace('ada', 'eve')));
    await expect(new Notary(folder).signLatest(log, 'acme')).rejects.toEqual(problem('CHAIN_BROKEN', /position 10/));
  });

  it('are not used by an auditor’s key, nor on the word of a checkpoint that another key signed', async () => {
    const { folder, notary } = await signed();
    const log = await logHolding(lines);
    const linesRead = countReads(log);
    await new Notary(folder, { isIndependent: true }).signLatest(log, 'acme');
    expect(linesRead()).toBeGreaterThanOrEqual(lines.length);
    rmSync(notary.folder.keyFile);
    await notary.signLatest(log, 'acme');
    expect(linesRead()).toBeGreaterThanOrEqual(lines.length);
  });
});

it('refuses a history that conflicts with a checkpoint that was signed while it was being read', async () => {
  const folder = temporaryFolder();
  const rival = await logHolding(rehashed(lines, 3, { actor: 'x' }));
  let signing: Promise<unknown> | undefined;
  const onProgress = async () => {
    await (signing ??= new Notary(folder).sign(rival, 'acme'));
  };
  await expect(new Notary(folder).sign(await logHolding(lines), 'acme', { onProgress })).rejects.toEqual(
    problem('CHECKPOINT_CONFLICT'),
  );
});
