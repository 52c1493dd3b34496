import type { Command } from '@commander-js/extra-typings';
import type { Client } from '@permledger/client';
import { LedgerError, quoted } from '@permledger/domain';
import { mayBeIncomplete, type Note } from '@permledger/domain/access';
import { Output, type Streams } from './output.ts';
import type { Closable, Intent, Scope } from './scope.ts';
import type { Settings } from './settings.ts';

export const EXIT = { success: 0, no: 1, error: 2 } as const;

/** The program, or a subcommand that has subcommands of its own. */
export type Parent = Pick<Command, 'command'>;

/** What a subcommand's action works with. */
export class Cli implements Scope {
  readonly output: Output;
  readonly #readSettings: () => Settings;
  readonly #opened: Closable[] = [];
  #settings: Settings | undefined;
  #client: Promise<Client> | undefined;

  /** The settings are read on first use, when the command line has been parsed. */
  constructor(streams: Streams, readSettings: () => Settings) {
    this.#readSettings = readSettings;
    this.output = new Output(
      streams,
      () => this.settings.format,
      (answer) => this.holdToStrict(answer),
    );
  }

  get settings(): Settings {
    return (this.#settings ??= this.#readSettings());
  }

  /** The typed client: over HTTP with --url, and otherwise over the same routes served inside this process. */
  client(intent: Intent): Promise<Client> {
    const { server } = this.settings;
    return (this.#client ??= server
      ? import('./remote.ts').then(({ connect }) => connect(server))
      : import('./local.ts').then(({ openFolder }) => openFolder(this, intent)));
  }

  /** A client that reads another org, in the same log or on the same server. */
  async clientOf({ org, token }: { org: string; token: string | undefined }): Promise<Client> {
    const { settings } = this;
    if (!settings.server) {
      const { openFolder } = await import('./local.ts');
      return openFolder(
        { settings: { ...settings, org }, output: this.output, own: (resource) => this.own(resource) },
        'read',
      );
    }
    if (token === undefined) {
      throw new LedgerError(
        'INVALID_CONFIGURATION',
        `A token belongs to one org. Give one of ${quoted(org)} as --with-token.`,
      );
    }
    return (await import('./remote.ts')).connect({ url: settings.server.url, token, org });
  }

  /** The settings of a subcommand that has no route. It must not quietly use a folder when a server was meant. */
  localSettings(subcommand: string): Settings {
    if (!this.settings.server) return this.settings;
    const detail = `"${subcommand}" works on a data folder, not a server. Give --data in place of --url or PERMLEDGER_URL.`;
    throw new LedgerError('INVALID_CONFIGURATION', detail);
  }

  /** Exit 1: "denied", or "does not verify". Call it before printing, so that it holds if the reader has gone. */
  answerNo(): void {
    if (process.exitCode !== EXIT.error) process.exitCode = EXIT.no;
  }

  /** Under --strict, an answer that may be incomplete is still printed, and the exit code says not to rely on it. */
  holdToStrict(answer: unknown): void {
    const { notes } = Object(answer) as { notes?: readonly Note[] };
    if (this.settings.strict && notes?.some(mayBeIncomplete)) process.exitCode = EXIT.error;
  }

  /** Aborts on the first Ctrl-C or SIGTERM, for work that runs until it is stopped. A second one ends the process. */
  stopSignal(): AbortSignal {
    const controller = new AbortController();
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      controller.abort();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
    return controller.signal;
  }

  own<Resource extends Closable>(resource: Resource): Resource {
    this.#opened.push(resource);
    return resource;
  }

  async close(): Promise<void> {
    this.output.clearProgress();
    for (const resource of this.#opened.splice(0).reverse()) await resource.close();
  }
}
