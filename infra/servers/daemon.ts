import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export const LOOPBACK = '127.0.0.1';

const START_TIMEOUT_MS = 240_000;
const KEPT_OUTPUT = 20_000;

/** A port on loopback that nothing listens on at this moment. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export interface DaemonSpec {
  name: string;
  command: string;
  args: string[];
  options?: Pick<SpawnOptions, 'cwd' | 'env' | 'uid' | 'gid'>;
  /** Asked again and again after a start, with the end of what the process has printed since. */
  isReady(output: string): boolean | Promise<boolean>;
}

/** A child process that can be ended and started again, and that does not outlive this one. */
export class Daemon {
  readonly #spec: DaemonSpec;
  #child: ChildProcess | undefined;
  #output = '';

  constructor(spec: DaemonSpec) {
    this.#spec = spec;
  }

  /** Undefined while the process is not running. */
  get pid(): number | undefined {
    return this.#child?.pid;
  }

  /** The end of what the latest run printed. */
  get output(): string {
    return this.#output;
  }

  /** Resolves once the process is ready. Starts nothing if it is already running. */
  async start(): Promise<void> {
    const child = this.#child ?? this.#spawn();
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (!(await this.#spec.isReady(this.#output))) {
      if (this.#child !== child || Date.now() > deadline) {
        await this.end('SIGKILL');
        throw new Error(`${this.#spec.name} did not start:\n${this.#output.slice(-2000)}`);
      }
      await sleep(50);
    }
  }

  signal(signal: NodeJS.Signals): void {
    this.#child?.kill(signal);
  }

  /** Sends the signal and waits for the process to end. */
  async end(signal: NodeJS.Signals): Promise<void> {
    const child = this.#child;
    if (!child) return;
    const exited = once(child, 'exit');
    child.kill(signal);
    await exited;
  }

  #spawn(): ChildProcess {
    const { command, args, options } = this.#spec;
    // Detached, so that Ctrl-C reaches the owner alone and the owner decides the order of the shutdown.
    const child = spawn(command, args, { ...options, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    const record = (text: Buffer | string): void => {
      this.#output = (this.#output + text.toString()).slice(-KEPT_OUTPUT);
    };
    const watchdog = child.pid === undefined ? undefined : killWhenOrphaned(child.pid);
    const forget = (): void => {
      watchdog?.kill();
      if (this.#child === child) this.#child = undefined;
    };
    child.stdout.on('data', record);
    child.stderr.on('data', record);
    child.on('exit', forget).on('error', (error) => {
      record(error.message);
      forget();
    });
    this.#output = '';
    this.#child = child;
    return child;
  }
}

/** A test worker can be killed without running any handler, but its end always closes the pipe that this shell reads. */
function killWhenOrphaned(pid: number): ChildProcess {
  return spawn('sh', ['-c', 'read -r _; kill -KILL "$0"', String(pid)], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
}
