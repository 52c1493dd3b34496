import { holdsAt, holdsDuring, type Link, type Links } from '../org/collections.ts';
import type { Position, Span } from '../time/moment.ts';

export class LinkList<Item extends Link> implements Links<Item> {
  readonly all: Item[] = [];

  get current(): readonly Item[] {
    return this.at(Infinity);
  }

  at(position: Position): readonly Item[] {
    return this.all.filter((link) => holdsAt(link, position));
  }

  during(span: Span): readonly Item[] {
    return this.all.filter((link) => holdsDuring(link, span));
  }

  latest(test: (link: Item) => boolean): Item | undefined {
    return this.all.findLast(test);
  }
}
