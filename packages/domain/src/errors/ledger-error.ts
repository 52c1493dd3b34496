import { PROBLEMS, type ProblemCode } from './problems.ts';

/** A failure that the caller can act on. The message names the cause; `fields` holds the same facts for programs. */
export class LedgerError extends Error {
  override readonly name: string = 'LedgerError';
  readonly code: ProblemCode;
  readonly fields: Readonly<Record<string, unknown>>;

  constructor(code: ProblemCode, detail: string, fields: Record<string, unknown> = {}, options?: ErrorOptions) {
    super(detail, options);
    this.code = code;
    this.fields = fields;
  }

  get title(): string {
    return PROBLEMS[this.code][0];
  }

  get remedy(): string {
    return PROBLEMS[this.code][1];
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Users' text as it appears inside a message: quoted, escaped and never long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 120)}…` : text);
}
