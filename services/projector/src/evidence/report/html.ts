import { type Cell, inertCsv } from '@permledger/client';

/** Markup that this program wrote. Anything else that goes into a page is text. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | Cell | readonly Content[];

/** A template whose values are escaped, unless they are markup. `false` and nothing leave no trace. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.reduce((source, part, index) => source + sourceOf(values[index - 1]) + part));
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === undefined || content === null || content === false) return '';
  if (typeof content === 'object') return content.map(sourceOf).join('');
  // Characters that reorder text could make one name read as another, so they are spelled out as in the CSV files.
  return inertCsv(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
