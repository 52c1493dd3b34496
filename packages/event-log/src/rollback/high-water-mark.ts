import { closeSync, constants, openSync, readFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import type { Tip } from '../chain/commit.ts';
import { makePrivateFolder, OWNER_ONLY_FILE } from '../private-files.ts';

/** Every mark is padded to one length, so that one small write replaces it in place, even on a full disk. */
const MARK_BYTES = 160;

const mark = z.object({ position: z.int().min(1), hash: z.string().length(64), time: z.string() });

/**
 * The file that holds the furthest event of one history that any process with this data folder has seen. The hash of
 * the first event is in its name, so the mark follows the history to any address, and is not held against another.
 */
export class MarkFile {
  readonly #path: string;

  constructor(dataFolder: string, org: string, firstHash: string) {
    this.#path = join(dataFolder, 'high-water', `${org}.${firstHash.slice(0, 16)}.json`);
  }

  /** Undefined if there is none, or if a crash left it unreadable. */
  read(): Tip | undefined {
    try {
      return mark.parse(JSON.parse(readFileSync(this.#path, 'utf8')));
    } catch {
      return undefined;
    }
  }

  /** It survives the process at once. It is not synced, since that would double the cost of a commit. */
  write({ position, hash, time }: Tip): void {
    const descriptor = this.#open();
    try {
      writeSync(descriptor, `${JSON.stringify({ position, hash, time }).padEnd(MARK_BYTES - 1)}\n`, 0);
    } finally {
      closeSync(descriptor);
    }
  }

  #open(): number {
    try {
      return openSync(this.#path, constants.O_WRONLY);
    } catch {
      makePrivateFolder(dirname(dirname(this.#path)));
      makePrivateFolder(dirname(this.#path));
      return openSync(this.#path, constants.O_WRONLY | constants.O_CREAT, OWNER_ONLY_FILE);
    }
  }
}
