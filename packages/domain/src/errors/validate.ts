import { z } from 'zod';
import { LedgerError } from './ledger-error.ts';

const SHOWN = 10;

/** The flag behind zod's own `validate`. */
const STOP_EARLY = { abortEarly: true } as z.core.ParseContext<z.core.$ZodIssue>;

const compiled = new WeakMap<z.ZodType, z.ZodType>();

/** Compiling takes a few milliseconds, which only large input earns back. */
function compiledOf<Schema extends z.ZodType>(schema: Schema): Schema {
  if (!compiled.has(schema)) compiled.set(schema, z.compile(schema));
  return compiled.get(schema) as Schema;
}

/**
 * Parses input at an edge, or refuses it with the place and the cause of each fault. Large input should stop at its
 * first: to list a million faults takes seconds and gigabytes.
 */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  report: 'all' | 'first' = 'all',
): z.output<Schema> {
  const parsed = report === 'first' ? compiledOf(schema).safeParse(input, STOP_EARLY) : schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const errors = issues
    .slice(0, SHOWN)
    .map((issue) => ({ path: z.core.toDotPath(issue.path), message: issue.message.slice(0, 1000) }));
  const faults = errors.map(({ path, message }) => (path ? `${path}: ${message}` : message));
  if (issues.length > SHOWN) faults.push(`and ${issues.length - SHOWN} more`);
  throw new LedgerError('INVALID_REQUEST', faults.join('; '), { errors });
}
