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
