import type { History } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { Slice } from '../../org/slice.ts';

/** What the org knows of the sources that it follows. */
export interface Sources {
  /** How far imports of git history have come. */
  readonly gitCommit: History<string>;
}

const SOURCES: Slice<Sources> = (make) => ({ gitCommit: make.newHistory() });

export function sourcesOf(state: OrgReader): Sources {
  return state.slice(SOURCES);
}
