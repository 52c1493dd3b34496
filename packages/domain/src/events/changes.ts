import { z } from 'zod';
import type { DetailsOf, Named } from '../org/collections.ts';

/** What an update asks for: a value sets a field, null clears it, and undefined leaves it alone. */
export type Changes<Details> = { [Key in keyof Details]?: Details[Key] | null | undefined };

/** The changes that would make a difference, or undefined if none would. */
export function effectiveChanges<Wanted extends object>(
  current: object | undefined,
  wanted: Wanted,
): Wanted | undefined {
  const held = new Map<string, unknown>(Object.entries(current ?? {}));
  const changes = Object.entries(wanted).filter(
    ([key, value]) => value !== undefined && meaningOf(key, value) !== meaningOf(key, held.get(key)),
  );
  return changes.length > 0 ? (Object.fromEntries(changes) as Wanted) : undefined;
}

/** A field that is absent means the same as an empty list or a flag that is off. Only `custom` is on by default. */
function meaningOf(key: string, value: unknown): string {
  const isDefault = value === (key === 'custom') || (Array.isArray(value) && value.length === 0);
  return JSON.stringify(isDefault ? null : (value ?? null));
}

/** Details as a replay will see them: JSON has no undefined. */
export function presentDetails<Details extends object>(details: Changes<Details>): Details {
  return Object.fromEntries(Object.entries(details).filter(([, value]) => (value ?? null) !== null)) as Details;
}

export function* slicesOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** The fields that an update sets; null clears one. */
export function changesOf<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
): z.ZodObject<{ [Key in keyof Shape]: z.ZodOptional<z.ZodNullable<Shape[Key]>> }> {
  const fields = Object.entries(shape).map(([key, field]) => [key, field.nullable().optional()]);
  return z.object(Object.fromEntries(fields) as { [Key in keyof Shape]: z.ZodOptional<z.ZodNullable<Shape[Key]>> });
}

/** A record's details after an update, in which null clears a field. */
export function withChanges<Record extends Named>(record: Record, changes: object): DetailsOf<Record> {
  const fields = Object.entries({ ...record.details.current, ...changes }).filter(([, value]) => value !== null);
  return Object.fromEntries(fields) as DetailsOf<Record>;
}
