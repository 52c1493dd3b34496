/**
 * Whole numbers by text, for the two look-ups that begin every check. It is an object and not a Map because V8 then
 * compares interned strings by address, where a Map reads each candidate's characters: half the time of a look-up.
 */
export class NumberByName {
  /** Without a prototype, `__proto__` and `constructor` are ordinary keys. */
  readonly #numbers = Object.create(null) as Record<string, number | undefined>;

  get(name: string): number | undefined {
    // Plain JavaScript can pass an array, such as a repeated query parameter, which an object would take for its text.
    return typeof name === 'string' ? this.#numbers[name] : undefined;
  }

  set(name: string, number: number): void {
    this.#numbers[name] = number;
  }

  delete(name: string): void {
    Reflect.deleteProperty(this.#numbers, name);
  }
}
