import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { LedgerError, quoted } from '@permledger/domain';

export interface FileChange {
  readonly path: string;
  /** The id of the file's new content; absent when the file is gone. */
  readonly blob: string | undefined;
}

export interface GitCommit {
  readonly hash: string;
  readonly author: string;
  readonly subject: string;
  /** The committer date, in milliseconds. */
  readonly time: number;
  /** Against the first parent, so a merge holds all that it brought in. */
  readonly changes: FileChange[];
  /** The symbolic links and submodules that it adds or changes. A checkout may have files behind them. */
  readonly links: string[];
}

export interface Blob {
  readonly size: number;
  /** Empty if it was too large to read. */
  readonly bytes: Buffer;
}

/** Variables that a hook or a wrapper may have set, and that would point git at another repository. */
const LOCATION_VARIABLE = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/;

/** Every option is spelled out, since the user's or the repository's configuration could change the defaults. */
const LOG_OPTIONS = [
  '--first-parent',
  '--diff-merges=first-parent',
  '--reverse',
  '--root',
  '--raw',
  '--no-abbrev',
  '--no-renames',
  '--no-relative',
  '--no-color',
  '--no-show-signature',
  '--encoding=UTF-8',
  '-z',
  '--format=%H%n%ct%n%an <%ae>%n%s',
];

/** Runs git in `folder`, with `input` on its standard input, and gives its output piece by piece. */
async function* git(folder: string, args: readonly string[], input = ''): AsyncGenerator<Buffer> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATION_VARIABLE.test(name)));
  const child: ChildProcessWithoutNullStreams = spawn('git', ['-C', folder, ...args], { env });
  let complaint = '';
  const ended = new Promise<boolean>((resolve) => {
    child.on('error', (error) => {
      complaint = `the git program cannot be run (${error.message})`;
      resolve(false);
    });
    child.on('close', (code) => resolve(code === 0));
  });
  child.stderr.on('data', (piece: Buffer) => (complaint += piece.toString()));
  // If git stops early the pipe breaks, and its exit status tells why.
  child.stdin.on('error', () => {}).end(input);
  try {
    yield* child.stdout;
    if (!(await ended)) throw new LedgerError('INVALID_FILE', `${folder}: ${complaint.trim() || 'git failed.'}`);
  } finally {
    child.kill();
  }
}

async function gitOutput(folder: string, args: readonly string[], input?: string): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for await (const piece of git(folder, args, input)) pieces.push(piece);
  return Buffer.concat(pieces);
}

async function gitLine(folder: string, ...args: string[]): Promise<string> {
  return (await gitOutput(folder, args)).toString().replace(/\n$/, '');
}

async function* splitAtZeros(pieces: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const piece of pieces) {
    const bytes = Buffer.concat([rest, piece]);
    const end = bytes.lastIndexOf(0);
    if (end >= 0) yield bytes.toString('utf8', 0, end).split('\0');
    rest = bytes.subarray(end + 1);
  }
}

/** The path of `folder` inside its repository, with a closing slash; empty at the top and in a bare repository. */
export function pathInRepository(folder: string): Promise<string> {
  return gitLine(folder, 'rev-parse', '--show-prefix');
}

export async function isShallow(folder: string): Promise<boolean> {
  return (await gitLine(folder, 'rev-parse', '--is-shallow-repository')) === 'true';
}

/** The hash of the commit that a branch, tag or other revision names; undefined if the repository has none such. */
export async function findCommit(folder: string, ref: string): Promise<string | undefined> {
  const found = await gitOutput(folder, ['cat-file', '--batch-check'], `${ref.replace(/[\r\n]/g, ' ')}^{commit}\n`);
  return /^([0-9a-f]{40,64}) commit /.exec(found.toString())?.[1];
}

export async function requireCommit(folder: string, ref: string): Promise<string> {
  const hash = await findCommit(folder, ref);
  if (hash !== undefined) return hash;
  const remedy = 'A branch that was only fetched has a name such as origin/main.';
  const cause = ref === 'HEAD' ? 'it has no commits.' : `it has no branch, tag or commit ${quoted(ref)}. ${remedy}`;
  throw new LedgerError('INVALID_FILE', `${folder}: ${cause}`);
}

/** What to call a revision in messages. `HEAD` goes by the branch that is checked out, if one is. */
export async function nameOfRef(folder: string, ref: string): Promise<string> {
  return ref === 'HEAD' ? (await gitLine(folder, 'branch', '--show-current')) || ref : ref;
}

/** The first-parent history of the commit `head`, oldest first, with each commit's changes to the wanted files. */
export async function readHistory(
  folder: string,
  head: string,
  wanted: (path: string) => boolean,
): Promise<GitCommit[]> {
  const commits: GitCommit[] = [];
  let change: { blob: string | undefined; isLink: boolean } | undefined;
  for await (const fields of splitAtZeros(git(folder, ['log', ...LOG_OPTIONS, head, '--']))) {
    for (const field of fields) {
      if (change !== undefined) {
        if (wanted(field)) commits.at(-1)?.changes.push({ path: field, blob: change.blob });
        if (change.isLink) commits.at(-1)?.links.push(field);
        change = undefined;
      } else if (/^\n?:/.test(field)) {
        // Links and submodules have other modes, and count as no file.
        const [, mode = '', , blob] = field.split(' ');
        change = { blob: mode.startsWith('100') ? blob : undefined, isLink: /^1[26]/.test(mode) };
      } else if (field.trim() !== '') {
        const [hash = '', seconds, author = '', subject = ''] = field.trimStart().split('\n');
        commits.push({ hash, author, subject, time: (Number(seconds) || 0) * 1000, changes: [], links: [] });
      }
    }
  }
  return commits;
}

/** Reads blobs through one git process. One that is larger than `limit` is passed over, and has only its size. */
export async function* readBlobs(folder: string, ids: readonly string[], limit: number): AsyncGenerator<Blob, void> {
  let header = '';
  let body: { size: number; pieces: Buffer[]; missing: number } | undefined;
  for await (let piece of git(folder, ['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''))) {
    while (piece.length > 0) {
      if (body === undefined) {
        const end = piece.indexOf('\n');
        header += piece.toString('latin1', 0, end < 0 ? undefined : end);
        if (end < 0) break;
        const size = Number(header.split(' ')[2]);
        if (!Number.isInteger(size)) throw new LedgerError('INVALID_FILE', `${folder}: the object ${header}.`);
        // A line feed follows the content.
        body = { size, pieces: [], missing: size + 1 };
        header = '';
        piece = piece.subarray(end + 1);
      }
      const taken = piece.subarray(0, body.missing);
      if (body.size <= limit) body.pieces.push(taken);
      body.missing -= taken.length;
      piece = piece.subarray(taken.length);
      if (body.missing === 0) {
        yield { size: body.size, bytes: Buffer.concat(body.pieces).subarray(0, body.size) };
        body = undefined;
      }
    }
  }
}

/**
 * Where a pull request's diff starts: the last commit that its branch shares with the base, so that what has reached the
 * base since then is not counted as undone. If the head lies behind the base, it is the base itself.
 */
export async function forkPoint(folder: string, base: string, head: string): Promise<string> {
  const [baseCommit, headCommit] = [await requireCommit(folder, base), await requireCommit(folder, head)];
  const shared = await gitLine(folder, 'merge-base', baseCommit, headCommit).catch(() => {
    const remedy = 'If the clone is shallow, fetch its history: git fetch --unshallow.';
    throw new LedgerError('INVALID_FILE', `${folder}: ${quoted(base)} and ${quoted(head)} share no commit. ${remedy}`);
  });
  return shared === headCommit ? baseCommit : shared;
}
