import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { history, logHolding, problem, rehashed, temporaryFolder } from '../testing/index.ts';
import { verifiedLines } from './export.ts';
import { historyUpTo, restoreHistory } from './restore.ts';
import { readExport, readPrinted } from './saved-text.ts';

const { lines, head } = history([2, 3, 1]);
const broken = lines.with(3, lines[3].replace('ada', 'eve'));

function saved(content: string | Buffer) {
  const path = join(temporaryFolder(), 'file');
  writeFileSync(path, content);
  return path;
}

async function collect(pages, into: string[] = []) {
  for await (const page of pages) into.push(...page);
  return into;
}

const SAVINGS: [string, (text: string) => string | Buffer][] = [
  ['as printed', (text) => text],
  ['with CRLF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['with CR', (text) => text.replaceAll('\n', '\r')],
  ['without its last newline', (text) => text.trimEnd()],
  ['with blank lines around it and spaces after its lines', (text) => `\n${text.replaceAll('\n', ' \n')}\n\n`],
  ['in UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['in UTF-16BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
];

describe('a saved file', () => {
  // Long enough for characters and lines to straddle the chunks in which it is read.
  const long = history([400], { reason: '🔑é\u2028'.repeat(40) }).lines;

  it.each([...SAVINGS, ['gzipped', (text: string) => gzipSync(text)] as const])(
    'gives the same export %s',
    async (_, save) => {
      expect(await collect(readExport(saved(save(`${long.join('\n')}\n`))))).toEqual(long);
    },
  );

  it.each([...SAVINGS, ['as JSON', (checkpoint: string) => JSON.stringify({ checkpoint })] as const])(
    'gives the same checkpoint %s',
    async (_, save) => {
      const text = 'origin\n6\nroot\n\n— origin signature\n';
      expect(await readPrinted(saved(save(text)), 'checkpoint')).toBe(text);
    },
  );

  it('is refused when a line has no end', async () => {
    await expect(collect(readExport(saved(gzipSync(Buffer.alloc(33 * 2 ** 20, 'x')))))).rejects.toEqual(
      problem('INVALID_FILE', /too long/),
    );
  });
});

it('exports the whole commits before a fault, and then fails', async () => {
  const printed: string[] = [];
  await expect(collect(verifiedLines([broken]), printed)).rejects.toEqual(problem('CHAIN_BROKEN', /position 4/));
  expect(printed).toEqual(lines.slice(0, 2));
});

describe('restoring', () => {
  it('refuses an org that has events', async () => {
    const log = await logHolding(lines.slice(0, 2));
    await expect(restoreHistory(log, 'acme', head, [lines])).rejects.toEqual(problem('ORG_NOT_EMPTY'));
    expect(await log.read('acme', 0, 10)).toEqual(lines.slice(0, 2));
  });

  it.each([
    ['damaged', broken],
    ['shortened', lines.slice(0, 5)],
    ['lengthened', history([2, 3, 1, 1]).lines],
    ['replaced', rehashed(lines, 6, { actor: 'eve' })],
  ])('stores nothing if the source was %s after it was verified', async (_, now) => {
    const log = await logHolding([]);
    await expect(restoreHistory(log, 'acme', head, [now])).rejects.toThrow(/changed/);
    expect(await log.orgs()).toEqual([]);
  });
});

describe('the history up to a point', () => {
  const upTo = async (stored: string[], point: string) =>
    collect((await historyUpTo(await logHolding(stored), 'acme', point, Date.UTC(2026, 5))).pages);

  it.each([
    ['1', 2],
    ['3', 5],
    ['2026-01-01T02:59:59Z', 5],
    ['2026-01-01', 6],
  ])('at %s ends at position %i', async (point, end) => {
    expect(await upTo(lines, point)).toEqual(lines.slice(0, end));
  });

  it('is refused before the first event and past the last', async () => {
    await expect(upTo(lines, '2025-12-31')).rejects.toEqual(problem('INVALID_POINT'));
    await expect(upTo(lines, '7')).rejects.toEqual(problem('POINT_IN_FUTURE'));
  });

  it('can be had from a broken log, for a point that the damage cannot touch', async () => {
    expect(await upTo(broken, '2')).toEqual(lines.slice(0, 2));
    for (const point of ['3', '2026-01-01T01:30:00Z']) {
      await expect(upTo(broken, point)).rejects.toEqual(problem('CHAIN_BROKEN', /sound up to position 2/));
    }
  });
});
