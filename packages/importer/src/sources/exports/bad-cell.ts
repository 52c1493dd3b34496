/** Why one row cannot be read. It is no Error: a file may have thousands, and none needs a stack. */
export class BadCell {
  readonly cause: string;

  constructor(cause: string) {
    this.cause = cause;
  }
}
