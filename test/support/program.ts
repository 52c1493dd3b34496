import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROGRAM } from '../../infra/build/paths.ts';

export interface RunOptions {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Written to the program's standard input. */
  readonly input?: string | Uint8Array;
  /** Flags for Node itself, such as a cap on memory. */
  readonly nodeFlags?: readonly string[];
  /** Another build of the program. Default: PERMLEDGER_TEST_PROGRAM, or else this commit's. */
  readonly program?: string;
}

export interface Ended {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Running {
  readonly process: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Ended>;
  /** Waits until stdout or stderr has shown the pattern. Fails, with all output, if the program ends first. */
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
  stop(signal?: NodeJS.Signals): Promise<Ended>;
}

const running = new Set<Running>();
const folders: string[] = [];

/** A new empty folder, removed by `cleanUp`. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'permledger-test-'));
  folders.push(folder);
  return folder;
}

/** Ends the programs and removes the folders that this module made. Vitest calls it after each end-to-end file. */
export async function cleanUp(): Promise<void> {
  await Promise.all([...running].map((program) => program.stop('SIGKILL')));
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** Starts the built program, shielded from the developer's own PERMLEDGER_* variables. */
export function startProgram(args: readonly string[], options: RunOptions = {}): Running {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PERMLEDGER_'));
  const script = options.program ?? process.env.PERMLEDGER_TEST_PROGRAM ?? PROGRAM;
  const child = spawn(process.execPath, [...(options.nodeFlags ?? []), script, ...args], {
    cwd: options.cwd,
    env: { ...Object.fromEntries(inherited), ...options.env },
  });
  const seen = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      seen[name] += text;
      child.emit('output');
    });
  }
  // A program may end without reading its input.
  child.stdin.on('error', () => {}).end(options.input);

  const ended = once(child, 'close').then(([code]): Ended => {
    running.delete(program);
    return { code: code as number | null, ...seen };
  });
  const program: Running = {
    process: child,
    ended,
    async waitFor(pattern) {
      for (;;) {
        const match = pattern.exec(seen.stdout) ?? pattern.exec(seen.stderr);
        if (match) return match;
        if (!running.has(program)) throw new Error(`Ended before ${pattern}:\n${seen.stdout}${seen.stderr}`);
        await Promise.race([once(child, 'output'), ended]);
      }
    },
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
  running.add(program);
  return program;
}

/** Runs the built program to its end. */
export function runProgram(args: readonly string[], options?: RunOptions): Promise<Ended> {
  return startProgram(args, options).ended;
}

export interface Permledger {
  /** Runs a subcommand, whatever its exit code. */
  run(...args: string[]): Promise<Ended>;
  /** Runs a subcommand that must succeed, and gives its stdout. */
  ok(...args: string[]): Promise<string>;
  /** Runs a subcommand with --json and gives its answer. Exit 1 ("denied") is an answer too. */
  json(...args: string[]): Promise<ReturnType<typeof JSON.parse>>;
  start(...args: string[]): Running;
}

/** The program with some arguments fixed, such as `['--data', folder]` or `['--url', url, '--token', token]`. */
export function permledger(fixed: readonly string[], options?: RunOptions): Permledger {
  const start = (...args: string[]): Running => startProgram([...fixed, ...args], options);
  async function stdoutOf(args: string[], codes: readonly (number | null)[]): Promise<string> {
    const { code, stdout, stderr } = await start(...args).ended;
    if (!codes.includes(code)) throw new Error(`permledger ${args.join(' ')} exited with ${code}:\n${stdout}${stderr}`);
    return stdout;
  }
  return {
    start,
    run: (...args) => start(...args).ended,
    ok: (...args) => stdoutOf(args, [0]),
    json: async (...args) => JSON.parse(await stdoutOf([...args, '--json'], [0, 1])) as unknown,
  };
}

/** The program on a data folder of its own, which does not exist until the first write. */
export function newLedger(options?: RunOptions): Permledger & { readonly data: string } {
  const data = join(temporaryFolder(), 'data');
  return { data, ...permledger(['--data', data], options) };
}
