import { createHash } from 'node:crypto';
import { createReadStream, type Dirent } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { LedgerError } from '@permledger/domain';
import { asPrinted, readExport } from '../archive/saved-text.ts';
import { parseCheckpoint } from '../proof/checkpoint.ts';
import { parseProof } from '../proof/inclusion.ts';
import { leafHash, provesInclusion } from '../proof/merkle.ts';
import { malformed, parseNote, Verifier } from '../proof/signed-note.ts';
import { type Manifest, manifest as manifestSchema, MANIFEST_FORMAT, PACK_FILES, signedTextOf } from './manifest.ts';

export interface PackFault {
  readonly kind: 'changed' | 'missing' | 'added' | 'signature' | 'not-included';
  readonly file: string;
  readonly detail: string;
}

export interface PackVerdict {
  readonly ok: boolean;
  /** A key from the pack shows only that the pack agrees with itself: whoever changed it could have signed it anew. */
  readonly keyFrom: 'caller' | 'pack';
  readonly verifierKey: string | undefined;
  readonly faults: readonly PackFault[];
  /** Given only if the pack verifies. */
  readonly manifest: Manifest | undefined;
}

/** Far above any manifest, signature, checkpoint or key. */
const LARGEST_SMALL_FILE = 16 * 2 ** 20;

/** Checks an evidence pack. It needs no log and no network, and names every file that is not as it was signed. */
export async function verifyPack(path: string, givenKey?: string): Promise<PackVerdict> {
  const folder = await PackFolder.open(path);
  const key = givenKey === undefined ? await folder.parse(PACK_FILES.key, parseKey) : Verifier.parse(givenKey);
  const bytes = await folder.read(PACK_FILES.manifest);
  const isSigned = await checkSignature(folder, bytes, key);
  const manifest = bytes && parseManifest(bytes, isSigned);
  if (manifest) await checkFiles(folder, manifest);
  else folder.reportUnusable(PACK_FILES.manifest);
  if (key === undefined) folder.reportUnusable(PACK_FILES.key);
  if (manifest && key && folder.faults.length === 0) await checkProofs(folder, manifest, key);

  const { faults } = folder;
  const ok = faults.length === 0;
  const keyFrom = givenKey === undefined ? 'pack' : 'caller';
  return { ok, keyFrom, verifierKey: key?.toString(), faults, manifest: ok ? manifest : undefined };
}

/** It opens only the regular files that the folder itself lists, whatever names a manifest holds. */
class PackFolder {
  readonly path: string;
  readonly entries: ReadonlyMap<string, Dirent>;
  readonly faults: PackFault[] = [];

  constructor(path: string, entries: readonly Dirent[]) {
    this.path = path;
    this.entries = new Map(entries.map((entry) => [entry.name, entry]));
  }

  static async open(path: string): Promise<PackFolder> {
    if (!(await stat(path)).isDirectory()) {
      throw malformed(`${path} is not a folder. If it is a .zip, unpack it, and name the folder.`);
    }
    const folder = new PackFolder(path, await readdir(path, { withFileTypes: true }));
    if (Object.values(PACK_FILES).some((name) => folder.entries.has(name))) return folder;
    throw malformed(`${path} is not an evidence pack. Name the folder that holds ${PACK_FILES.manifest}.`);
  }

  pathOf(name: string): string | undefined {
    return this.entries.get(name)?.isFile() ? join(this.path, name) : undefined;
  }

  async read(name: string): Promise<Buffer | undefined> {
    const path = this.pathOf(name);
    return path !== undefined && (await stat(path)).size <= LARGEST_SMALL_FILE ? readFile(path) : undefined;
  }

  async parse<Parsed>(name: string, parse: (text: string) => Parsed): Promise<Parsed | undefined> {
    const bytes = await this.read(name);
    return bytes && unlessMalformed(() => parse(bytes.toString()));
  }

  /** Each file is named once, with the first fault found in it. */
  report(kind: PackFault['kind'], file: string, detail: string): void {
    if (!this.faults.some((fault) => fault.file === file)) this.faults.push({ kind, file, detail });
  }

  reportUnusable(name: string): void {
    if (this.entries.has(name)) this.report('changed', name, 'It is not the file that was signed.');
    else this.report('missing', name, 'It belongs to the pack, and is not in the folder.');
  }
}

async function checkSignature(folder: PackFolder, manifest?: Buffer, key?: Verifier): Promise<boolean> {
  const note = await folder.parse(PACK_FILES.signature, parseNote);
  if (note === undefined) folder.reportUnusable(PACK_FILES.signature);
  if (note === undefined || key === undefined) return false;
  if (!key.accepts(note)) {
    const detail = `It is no valid signature by ${key.toString()}: it was altered, or another key signed the pack.`;
    folder.report('signature', PACK_FILES.signature, detail);
    return false;
  }
  if (manifest && note.text === signedTextOf(manifest)) return true;
  folder.reportUnusable(PACK_FILES.manifest);
  return false;
}

function parseManifest(bytes: Buffer, isSigned: boolean): Manifest | undefined {
  const { data } = manifestSchema.safeParse(unlessMalformed((): unknown => JSON.parse(bytes.toString())));
  if (data || !isSigned) return data;
  throw new LedgerError('UNSUPPORTED_FORMAT', `The pack's manifest is not of the format ${MANIFEST_FORMAT}.`);
}

async function checkFiles(folder: PackFolder, { files }: Manifest): Promise<void> {
  for (const { name, sha256 } of files) {
    const path = folder.pathOf(name);
    if (path === undefined || (await digestOf(path)) !== sha256) folder.reportUnusable(name);
  }
  const known = new Set([PACK_FILES.manifest, PACK_FILES.signature, ...files.map(({ name }) => name)]);
  for (const [name, entry] of folder.entries) {
    if (!known.has(name)) folder.report('added', entry.isDirectory() ? `${name}/` : name, 'It is no part of the pack.');
  }
}

async function checkProofs(folder: PackFolder, manifest: Manifest, key: Verifier): Promise<void> {
  const checkpoint = await folder.parse(PACK_FILES.checkpoint, parseCheckpoint);
  const path = folder.pathOf(PACK_FILES.proofs);
  if (path === undefined) return folder.reportUnusable(PACK_FILES.proofs);
  if (!checkpoint || !key.accepts(checkpoint.note) || checkpoint.root.toString('base64') !== manifest.checkpoint.root) {
    return folder.report(
      'signature',
      PACK_FILES.checkpoint,
      "It is not the manifest's checkpoint, signed by that key.",
    );
  }
  let proven = 0;
  for await (const lines of readExport(path)) {
    for (const line of lines) {
      const proof = unlessMalformed(() => parseProof(asPrinted(line, 'proof')));
      if (!proof || !provesInclusion(leafHash(proof.line), proof.index, proof.path, checkpoint)) {
        const detail = `Line ${proven + 1} does not show that its event is in the checkpoint's log.`;
        return folder.report('not-included', PACK_FILES.proofs, detail);
      }
      proven++;
    }
  }
  if (proven === manifest.proofs) return;
  folder.report('not-included', PACK_FILES.proofs, `It has ${proven} proofs, and should have ${manifest.proofs}.`);
}

function parseKey(text: string): Verifier {
  return Verifier.parse(text);
}

async function digestOf(path: string): Promise<string> {
  const digest = createHash('sha256');
  await pipeline(createReadStream(path), digest);
  return digest.digest('hex');
}

function unlessMalformed<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof LedgerError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
