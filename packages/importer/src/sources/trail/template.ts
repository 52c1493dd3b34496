/** A sentence with holes, such as `Changed profile for user {} from {} to {}`. */
export class Template {
  readonly #literals: readonly string[];

  constructor(pattern: string) {
    this.#literals = pattern.split('{}');
  }

  /** Every way to fill the holes. A label may hold ": " or " to " itself, so there can be several. */
  fillings(text: string): string[][] {
    const [first = ''] = this.#literals;
    const fits = text.startsWith(first) && text.endsWith(this.#literals.at(-1) ?? '');
    return fits ? this.#fill(text, first.length, 1) : [];
  }

  #fill(text: string, start: number, hole: number): string[][] {
    const literal = this.#literals[hole] ?? '';
    if (hole === this.#literals.length - 1) {
      const end = text.length - literal.length;
      return end > start ? [[text.slice(start, end)]] : [];
    }
    const found: string[][] = [];
    for (let end = text.indexOf(literal, start + 1); end >= 0; end = text.indexOf(literal, end + 1)) {
      for (const rest of this.#fill(text, end + literal.length, hole + 1))
        found.push([text.slice(start, end), ...rest]);
      // No real label has this many, and a sentence made of little else would take long to split.
      if (found.length > MOST_FILLINGS) break;
    }
    return found;
  }
}

const MOST_FILLINGS = 64;
