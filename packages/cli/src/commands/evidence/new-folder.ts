import { appendFileSync, mkdirSync, readdirSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LedgerError, quoted } from '@permledger/domain';

/** The names come from a server, and must not lead out of the folder. */
const PLAIN_NAME = /^[a-z][a-z0-9-]*\.[a-z]+$/;
/** The files name people and their access. */
const OWNER_ONLY = 0o700;

/** A folder that is new or empty. It is made with its first file, and no file in it is ever replaced. */
export class NewFolder {
  readonly #path: string;
  readonly #existed: boolean;
  readonly #written = new Set<string>();

  constructor(path: string) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !(stats.isDirectory() && readdirSync(path).length === 0)) {
      const detail = `${path} is not an empty folder, and a pack holds nothing but its own files. Name a new one as --out.`;
      throw new LedgerError('INVALID_CONFIGURATION', detail);
    }
    this.#path = path;
    this.#existed = stats !== undefined;
  }

  append(name: string, text: string): void {
    if (!PLAIN_NAME.test(name)) throw new LedgerError('INVALID_FILE', `The server sent a file named ${quoted(name)}.`);
    const file = join(this.#path, name);
    if (!this.#written.has(file)) {
      mkdirSync(this.#path, { recursive: true, mode: OWNER_ONLY });
      appendFileSync(file, '', { flag: 'ax' });
      this.#written.add(file);
    }
    appendFileSync(file, text);
  }

  /** Removes what it wrote, and nothing else. */
  discard(): void {
    for (const file of this.#written) rmSync(file, { force: true });
    if (this.#written.size > 0 && !this.#existed && readdirSync(this.#path).length === 0) rmdirSync(this.#path);
  }
}
