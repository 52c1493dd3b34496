import { z } from 'zod';
import { definitionOf, type EventType } from './catalogue.ts';
import { envelope } from './envelope.ts';

// Every stored event passes through here, and a schema's own parse would cost more than reading the event does. So each
// schema is turned once into a function that looks only at what a later release could add: fields and enum values.

/** Gives the path of the first field that the schema lacks, or whose value is not in its enum. */
type Finder = (value: unknown) => string | undefined;

const finders = new Map<EventType, Finder>();

/** The first part of an event that its type's schema does not know, such as `data.endsAt`. */
export function unknownPartOf(event: { readonly type: EventType }): string | undefined {
  let find = finders.get(event.type);
  if (!find) {
    find = objectFinder({ ...envelope.shape, type: z.string(), data: definitionOf(event.type).data });
    finders.set(event.type, find);
  }
  return find(event)?.slice(1);
}

/** Undefined for a schema whose values cannot hold anything unknown. */
function finderOf(schema: z.core.$ZodType): Finder | undefined {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) return finderOf(schema.unwrap());
  if (schema instanceof z.ZodObject) return objectFinder(schema.shape);
  if (schema instanceof z.ZodArray) return listFinder(schema.element);
  if (schema instanceof z.ZodEnum) {
    const known = new Set<unknown>(schema.options);
    return (value) => (value === null || known.has(value) ? undefined : ` = ${JSON.stringify(value)}`);
  }
  return undefined;
}

function objectFinder(shape: z.ZodRawShape): Finder {
  const fields = new Map(Object.entries(shape).map(([name, field]) => [name, finderOf(field) ?? null]));
  return (value) => {
    const object = value as Record<string, unknown>;
    for (const name in object) {
      const find = fields.get(name);
      // An event that is about to be stored may have undefined fields, which JSON leaves out.
      if (find === null || object[name] === undefined) continue;
      const rest = find ? find(object[name]) : '';
      if (rest !== undefined) return `.${name}${rest}`;
    }
    return undefined;
  };
}

function listFinder(element: z.core.$ZodType): Finder | undefined {
  const find = finderOf(element);
  if (!find) return undefined;
  return (value) => {
    for (const item of Array.isArray(value) ? value : []) {
      const rest = find(item);
      if (rest !== undefined) return `[]${rest}`;
    }
    return undefined;
  };
}
