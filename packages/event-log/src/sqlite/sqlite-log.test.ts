import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { openDatabase } from '@permledger/sqlite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { linesOf } from '../chain/walk.ts';
import { openLog } from '../open-log.ts';
import { verifyHistory } from '../proof/verify.ts';
import { describeEventLog, history, openForTest, problem, temporaryFolder } from '../testing/index.ts';
import { connectWriter, explainSqliteError } from './database.ts';
import { Writer } from './writer.ts';

const newPath = () => join(temporaryFolder(), 'data', 'log.sqlite');

describeEventLog('SQLite', async () => {
  const path = newPath();
  return [await openForTest(path), await openForTest(path)];
});

describeEventLog('SQLite in memory', async () => {
  const log = await openForTest(':memory:');
  return [log, log];
});

describe('a SQLite log that serves', () => {
  it('appends on a thread once that has started, with the same outcomes, and finishes before it closes', async () => {
    const path = newPath();
    const log = await openLog(path, { isServing: true });
    onTestFinished(() => log.close());
    const onThisThread = vi.spyOn(Writer.prototype, 'append');
    onTestFinished(() => onThisThread.mockRestore());
    await vi.waitUntil(async () => {
      onThisThread.mockClear();
      await log.append('acme', 0, []);
      return onThisThread.mock.calls.length === 0;
    }, 60_000);

    const { commits, lines } = history([2, 1, 1]);
    expect(await log.append('acme', 0, commits[0].lines)).toBe('appended');
    expect(await log.append('acme', 0, commits[0].lines)).toBe('conflict');
    const db = openDatabase(path);
    onTestFinished(() => void db.close());
    db.exec('BEGIN IMMEDIATE');
    const late = log.append('acme', 2, commits[1].lines, { startWithinMs: 5 });
    await sleep(20);
    db.exec("CREATE TRIGGER refuse BEFORE INSERT ON events BEGIN SELECT RAISE(ABORT, 'no way'); END; COMMIT");
    expect(await late).toBe('late');
    await expect(log.append('acme', 2, commits[1].lines)).rejects.toEqual(problem('LOG_UNAVAILABLE', /no way/));
    db.exec('DROP TRIGGER refuse');

    const last = log.append('acme', 2, lines.slice(2));
    await log.close();
    expect(await last).toBe('appended');
    expect(onThisThread).not.toHaveBeenCalled();
    expect(await (await openForTest(path)).read('acme', 0, 10)).toEqual(lines);
  }, 90_000);
});

describe('the SQLite log', () => {
  const { commits, lines, head } = history([2, 1]);

  /** The first commit is stored, and `db` is another program's connection. */
  async function setUp() {
    const path = newPath();
    const log = await openForTest(path);
    await log.append('acme', 0, commits[0].lines);
    const db = openDatabase(path);
    onTestFinished(() => void db.close());
    return { path, log, db };
  }

  it('keeps its folder and files for their owner alone', async () => {
    const folder = dirname((await setUp()).path);
    const modes = ['.', ...readdirSync(folder)].map((name) => [name, statSync(join(folder, name)).mode & 0o777]);
    expect(Object.fromEntries(modes)).toEqual({
      '.': 0o700,
      'log.sqlite': 0o600,
      'log.sqlite-shm': 0o600,
      'log.sqlite-wal': 0o600,
    });
  });

  it('closes an empty folder to others, and leaves alone one that is in use', async () => {
    const folder = temporaryFolder();
    for (const mode of [0o700, 0o755]) {
      chmodSync(folder, 0o755);
      await openForTest(join(folder, `${mode}.sqlite`));
      expect(statSync(folder).mode & 0o777).toBe(mode);
    }
  });

  it('syncs every commit to its write-ahead log', async () => {
    const db = await connectWriter((await setUp()).path);
    expect(['journal_mode', 'synchronous'].map((name) => db.pragma(name, { simple: true }))).toEqual(['wal', 2]);
    db.close();
  });

  it('is the same log by path, sqlite: URL and file: URL', async () => {
    const { path } = await setUp();
    for (const url of [`sqlite:${path}`, `sqlite://${path}`, pathToFileURL(path).href]) {
      expect(await (await openForTest(url)).orgs()).toEqual(['acme']);
    }
  });

  it.each(['mysql://ops:s3cret@db/ledger', 'sqlite:', 'file://host/ledger', 'host=db password=s3cret'])(
    'refuses the URL %s',
    async (url) => {
      await expect(openForTest(url)).rejects.toEqual(problem('INVALID_CONFIGURATION', /^(?!.*s3cret)/));
    },
  );

  it.each(["UPDATE events SET line = ''", 'DELETE FROM events', "UPDATE streams SET org = 'x'", 'DELETE FROM streams'])(
    'refuses %s',
    async (statement) => {
      const { db } = await setUp();
      expect(() => db.exec(statement)).toThrow(/append-only/);
    },
  );

  it("refuses a newer format, and another program's database", async () => {
    const { path, db } = await setUp();
    db.pragma('user_version = 2');
    await expect(openForTest(path)).rejects.toEqual(problem('UNSUPPORTED_FORMAT', /format 2/));
    db.pragma('application_id = 0');
    await expect(openForTest(path)).rejects.toEqual(problem('INVALID_CONFIGURATION', /not a permledger log/));
  });

  it('goes on reading while it waits for the write lock', async () => {
    const { log, db } = await setUp();
    db.exec('BEGIN IMMEDIATE');
    const appending = log.append('acme', 2, commits[1].lines);
    await new Promise((resolve) => setTimeout(resolve, 30));
    expect(await log.head('acme')).toMatchObject({ position: 2 });
    db.exec('COMMIT');
    expect(await appending).toBe('appended');
  });

  it('stores nothing of a commit that fills the disk, and takes it once there is room', async () => {
    const { path, log } = await setUp();
    const db = await connectWriter(path);
    const writer = new Writer(db);
    onTestFinished(() => writer.close());
    const large = history([1000], { from: commits[0].tip }).lines;
    db.pragma('max_page_count = 20');
    expect(await writer.append('acme', 2, large).catch((error) => explainSqliteError(error, path))).toEqual(
      problem('STORAGE_FULL'),
    );
    expect(await log.read('acme', 0, 10)).toEqual(commits[0].lines);
    db.pragma('max_page_count = 10000');
    expect(await writer.append('acme', 2, large)).toBe('appended');
  });

  it('reports a damaged file, and how far it is sound', async () => {
    const path = newPath();
    const writing = await openForTest(path);
    await writing.append('acme', 0, history(Array(1000).fill(1)).lines);
    await writing.close();
    const bytes = readFileSync(path);
    const page = Math.floor(bytes.indexOf('"custom:P600"') / 4096) * 4096;
    writeFileSync(path, bytes.fill(0xff, page, page + 4096));

    const log = await openForTest(path);
    const verdict = await verifyHistory(linesOf(log, 'acme'));
    expect(verdict).toMatchObject({
      ok: false,
      fault: { position: verdict.position + 1, detail: expect.stringMatching(/damaged/) },
    });
    expect(verdict.position).toBeGreaterThan(580);
    await log.close();
    writeFileSync(path, bytes.fill(0xff, 0, 100));
    await expect(openForTest(path)).rejects.toEqual(problem('CHAIN_BROKEN', /damaged/));
  });

  it('lets a writer that founds the org win over a restore under way', async () => {
    const { log, db } = await setUp();
    async function* overtaken() {
      yield lines;
      await log.append('new', 0, commits[0].lines);
    }
    expect(await log.load('new', head, overtaken())).toBe('conflict');
    expect(db.prepare('SELECT count(*) FROM events').pluck().get()).toBe(4);
  });

  it('never mixes two restores of one org', async () => {
    const { log } = await setUp();
    async function* overtaken() {
      yield commits[0].lines;
      await log.load('new', head, [lines]);
      yield commits[1].lines;
    }
    await expect(log.load('new', head, overtaken())).rejects.toEqual(problem('RESTORE_INCOMPLETE'));
    expect(await log.read('new', 0, 10)).toEqual(lines);
  });
});
