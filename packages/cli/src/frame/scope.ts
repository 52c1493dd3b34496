import type { Output } from './output.ts';
import type { Settings } from './settings.ts';

/** A write may create the data folder and the org. A read needs both. A dry run needs neither, and creates neither. */
export type Intent = 'read' | 'write' | 'dry-run';

export interface Closable {
  close(): unknown;
}

/** What code that opens a log or a data folder needs from the running subcommand. */
export interface Scope {
  readonly settings: Settings;
  readonly output: Pick<Output, 'note' | 'progress' | 'clearProgress'>;
  /** Closes the resource when the subcommand ends, however it ends. */
  own<Resource extends Closable>(resource: Resource): Resource;
}
