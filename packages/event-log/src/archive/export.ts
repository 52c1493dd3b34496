import { walk, type Watching } from '../chain/walk.ts';
import type { Pages } from '../event-log.ts';

const LINES_PER_PAGE = 256;

/** Yields only whole, verified commits, so the output that precedes a fault is itself a valid history. */
export async function* verifiedLines(pages: Pages, watching: Watching = {}): AsyncGenerator<string[]> {
  for await (const commits of walk(pages, watching)) {
    let page: string[] = [];
    for (const { lines } of commits) {
      for (const line of lines) {
        if (page.push(line) < LINES_PER_PAGE) continue;
        yield page;
        page = [];
      }
    }
    if (page.length > 0) yield page;
  }
}
