import { join } from 'node:path';
import {
  permledger,
  startProgram,
  temporaryFolder,
  type Permledger,
  type Running,
  type RunOptions,
} from './program.ts';

export interface ServerOptions extends RunOptions {
  /** The data folder; a new one by default. */
  readonly data?: string;
  readonly org?: string;
  /** The event log's URL, for a store other than the folder's own. */
  readonly log?: string;
  /** A token to use again, such as after a restart; by default a new one is made for the org's administrator. */
  readonly token?: string;
  /** More flags for `serve`. */
  readonly flags?: readonly string[];
}

export interface Server extends Running {
  readonly url: string;
  readonly token: string;
  readonly data: string;
  /** The CLI, pointed at this server. */
  readonly remote: Permledger;
  /** The CLI, on this server's data folder. */
  readonly local: Permledger;
  /** `fetch` with the token. A `json` value is sent as the body of a POST. */
  fetch(path: string, init?: RequestInit & { json?: unknown }): Promise<Response>;
}

/** Starts the real `permledger serve` on a free loopback port. `cleanUp` ends it if the test does not. */
export async function startServer(options: ServerOptions = {}): Promise<Server> {
  const data = options.data ?? join(temporaryFolder(), 'data');
  const place = ['--data', data, '--org', options.org ?? 'default', ...(options.log ? ['--log', options.log] : [])];
  const local = permledger(place, { env: options.env, program: options.program });
  const token = options.token ?? ((await local.json('token', 'create')) as { token: string }).token;
  const running = startProgram([...place, 'serve', '--port', '0', ...(options.flags ?? [])], options);
  const [, url = ''] = await running.waitFor(/listening on (http:\S+)\s/i);
  return {
    ...running,
    url,
    token,
    data,
    local,
    remote: permledger(['--url', url, '--token', token]),
    fetch(path, { json, ...init } = {}) {
      const headers = new Headers(init.headers);
      if (!headers.has('authorization')) headers.set('authorization', `Bearer ${token}`);
      if (json === undefined) return fetch(url + path, { ...init, headers });
      headers.set('content-type', 'application/json');
      return fetch(url + path, { method: 'POST', body: JSON.stringify(json), ...init, headers });
    },
  };
}
