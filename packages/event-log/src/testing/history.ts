import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { EMPTY_TIP, sealCommit, type Tip } from '../chain/commit.ts';
import { sealLine } from '../chain/line.ts';
import { openLog } from '../open-log.ts';

/** Seals commits of these sizes, an hour apart. Histories with different reasons share no hash. */
export function history(sizes: number[], { from = EMPTY_TIP, reason = 'test' }: { from?: Tip; reason?: string } = {}) {
  let tip = from;
  const commits = sizes.map((size) => {
    const time = new Date(Date.parse(tip.time || '2026-01-01T00:00:00Z') + 3_600_000).toISOString();
    const facts = Array.from({ length: size }, (_, index) => ({
      type: 'PermissionsNamed' as const,
      data: { permissions: [`custom:P${tip.position + index + 1}`] },
    }));
    const commit = sealCommit(tip, { time, actor: 'ada@example.com', reason }, facts);
    tip = commit.tip;
    return commit;
  });
  return {
    commits,
    lines: commits.flatMap((commit) => commit.lines),
    tip,
    head: { position: tip.position, hash: tip.hash },
  };
}

/** What a careful forger does: changes one event, and gives it and all later ones fresh hashes. */
export function rehashed(lines: string[], position: number, changes: object): string[] {
  let previousHash: string | undefined;
  return lines.map((line, index) => {
    if (index + 1 < position) return line;
    const event = { ...JSON.parse(line), hash: undefined, ...(previousHash ? { previousHash } : changes) };
    const sealed = sealLine(event);
    previousHash = sealed.hash;
    return sealed.line;
  });
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'permledger-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function openForTest(url: string) {
  const log = await openLog(url);
  onTestFinished(() => log.close());
  return log;
}

/** An in-memory log whose org `acme` holds these lines, sound or not. */
export async function logHolding(lines: string[]) {
  const log = await openForTest(':memory:');
  await log.append('acme', 0, lines);
  return log;
}

export function problem(code: string, message?: RegExp) {
  return expect.objectContaining({ code, ...(message && { message: expect.stringMatching(message) }) });
}

/** The ways in which a log of commits 1-2, 3-5 and 6 is spoiled, each with its first bad position. */
export const TAMPERINGS: [name: string, tamper: (lines: string[]) => string[], position: number][] = [
  ['an edited event', (lines) => lines.with(3, lines[3].replace('"actor":"', '"actor":"x')), 4],
  ['an edited last event', (lines) => lines.with(5, lines[5].replace('"actor":"', '"actor":"x')), 6],
  ['an added space', (lines) => lines.with(1, lines[1].replace('"version":', '"version": ')), 2],
  ['an edited event with a fresh hash of its own', (lines) => lines.with(2, rehashed(lines, 3, { actor: 'x' })[2]), 4],
  ['a dropped event', (lines) => lines.toSpliced(3, 1), 4],
  ['a dropped first commit', (lines) => lines.slice(2), 1],
  ['a repeated event', (lines) => lines.toSpliced(2, 0, lines[1]), 3],
  ['two swapped events', (lines) => lines.with(2, lines[3]).with(3, lines[2]), 3],
  ['an end inside a commit', (lines) => lines.slice(0, 4), 5],
  ['an end inside a line', (lines) => lines.with(5, lines[5].slice(0, -9)), 6],
  ['a line of another kind', (lines) => lines.with(0, '{"users":[]}'), 1],
  ['a commit dated backwards', (lines) => rehashed(lines, 6, { time: '2001-01-01T00:00:00.000Z' }), 6],
  ['a time in another form', (lines) => rehashed(lines, 6, { time: '2999-01-01T00:00:00+01:00' }), 6],
  ['a commit with two times', (lines) => rehashed(lines, 4, { time: '2999-01-01T00:00:00.000Z' }), 4],
  ['a commit that ends early', (lines) => rehashed(lines, 4, { commitEnd: 4 }), 4],
  ['an event that joins a closed commit', (lines) => rehashed(lines, 6, { commit: 3 }), 6],
];
