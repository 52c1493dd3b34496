import { z } from 'zod';
import { LedgerError } from './ledger-error.ts';

const SHOWN = 10;

/** The flag behind zod's own `validate`. */
const STOP_EARLY = { abortEarly: true } as z.core.ParseContext<z.core.$ZodIssue>;

/**
 * Parses input at an edge, or refuses it with the place and the cause of each fault. Large input should stop at its
 * first: to list a million faults takes seconds and gigabytes.
 */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  report: 'all' | 'first' = 'all',
): z.output<Schema> {
  const parsed = schema.safeParse(input, report === 'first' ? STOP_EARLY : undefined);
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const errors = issues
    .slice(0, SHOWN)
    .map((issue) => ({ path: z.core.toDotPath(issue.path), message: issue.message.slice(0, 1000) }));
  const faults = errors.map(({ path, message }) => (path ? `${path}: ${message}` : message));
  if (issues.length > SHOWN) faults.push(`and ${issues.length - SHOWN} more`);
  throw new LedgerError('INVALID_REQUEST', faults.join('; '), { errors });
}
