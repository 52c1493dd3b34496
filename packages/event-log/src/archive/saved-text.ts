import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { LedgerError } from '@permledger/domain';
import { codeOf, describeCause } from '../failures.ts';

// What permledger prints comes back as shells and editors saved it: with a byte-order mark, other line ends, in UTF-16
// (Windows PowerShell's `>`), or gzipped. None of that is a change to the content.

const GZIP_MAGIC = 0x1f8b;
/** Far above any event or proof. It keeps a file without line ends from filling the memory. */
const LONGEST_TEXT = 32 * 2 ** 20;

/** The lines of an export, without blank ones. `path` must be a regular file. */
export async function* readExport(path: string): AsyncGenerator<string[]> {
  let rest = '';
  for await (const text of decode(await bytesOf(path), path)) {
    const lines = text.split(/[\r\n]/);
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_TEXT)
      throw new LedgerError('INVALID_FILE', `${path} has a line too long to be an event.`);
    yield lines.map((line) => line.trim()).filter((line) => line !== '');
  }
  if (rest.trim() !== '') yield [rest.trim()];
}

type Printed = 'checkpoint' | 'proof' | 'verifierKey';

/** The checkpoint, proof or key in a file. */
export async function readPrinted(path: string, member: Printed): Promise<string> {
  let text = '';
  for await (const part of decode(createReadStream(path), path)) {
    text += part;
    if (text.length > LONGEST_TEXT) throw new LedgerError('INVALID_FILE', `${path} is too large to be a ${member}.`);
  }
  return asPrinted(text, member);
}

/** A checkpoint, a proof or a key as it was printed, from text that holds it bare or as that member of a JSON answer. */
export function asPrinted(saved: string, member: Printed): string {
  const text = saved.trim();
  // A key's file may be all that `checkpoint` wrote to stderr.
  const announced = member === 'verifierKey' ? /^Verifier key: (\S+)$/m.exec(text)?.[1] : undefined;
  const lines = (announced ?? memberOf(text, member) ?? text).trim().split(/\r\n?|\n/);
  return `${lines.map((line) => line.trimEnd()).join('\n')}\n`;
}

function memberOf(json: string, member: string): string | undefined {
  try {
    const value = (JSON.parse(json) as Record<string, unknown>)[member];
    return typeof value === 'string' ? value : undefined;
  } catch {
    return undefined;
  }
}

async function bytesOf(path: string): Promise<Readable> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  const bytes = createReadStream(path);
  // The pipeline's errors surface on its last stream, where the reader sees them.
  return buffer.readUInt16BE() === GZIP_MAGIC ? pipeline(bytes, createGunzip(), () => undefined) : bytes;
}

async function* decode(bytes: AsyncIterable<Buffer>, path: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    for await (const chunk of bytes)
      yield (decoder ??= new TextDecoder(encodingOf(chunk))).decode(chunk, { stream: true });
  } catch (error) {
    if (!codeOf(error).startsWith('Z_')) throw error;
    throw new LedgerError('CHAIN_BROKEN', `${path} is a damaged gzip file: ${describeCause(error)}.`);
  }
  yield decoder?.decode() ?? '';
}

/**
 * These texts all start with an ASCII character, so a zero byte in the first two reveals UTF-16 without a byte-order
 * mark.
 */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}
