import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { ProviderSession } from '@permledger/client/provider-session';
import { LedgerError } from '@permledger/domain';
import { lock } from 'proper-lockfile';

/** The sign-in at one server, in a file that only its owner can read. It is never sent to another URL. */
export class SavedLogin {
  readonly file: string;

  constructor(url: string) {
    const server = (URL.canParse(url) ? new URL(url).href : url).replace(/\/+$/, '');
    const name = createHash('sha256').update(server).digest('hex').slice(0, 32);
    this.file = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'permledger', 'logins', `${name}.json`);
  }

  async read(): Promise<ProviderSession | undefined> {
    try {
      const session = JSON.parse(await readFile(this.file, 'utf8')) as ProviderSession;
      if (typeof session.accessToken === 'string') return session;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    }
    // The parser's own message would quote the file, which holds secrets.
    throw new LedgerError('INVALID_CONFIGURATION', `${this.file} cannot be read. Run \`permledger login\` again.`);
  }

  async save(session: ProviderSession): Promise<void> {
    await mkdir(dirname(this.file), { recursive: true, mode: 0o700 });
    const draft = `${this.file}.${process.pid}`;
    await writeFile(draft, JSON.stringify(session), { mode: 0o600 });
    await rename(draft, this.file);
  }

  forget(): Promise<void> {
    return rm(this.file, { force: true });
  }

  /** Keeps other processes waiting, so that no two use the same refresh token. */
  async exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    await mkdir(dirname(this.file), { recursive: true, mode: 0o700 });
    const release = await lock(this.file, { realpath: false, retries: { retries: 400, factor: 1, minTimeout: 100 } });
    try {
      return await work();
    } finally {
      await release();
    }
  }
}
