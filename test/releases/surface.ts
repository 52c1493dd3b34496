/** One thing that a program may rely on, such as a flag, a route, or a field of an answer. */
export interface Item {
  /** `in` is what callers send, and may come to accept more. `out` is what they receive, and keeps its type. */
  readonly flow: 'in' | 'out';
  readonly types?: readonly string[];
  /** The only values that it takes. */
  readonly values?: readonly unknown[];
  readonly required?: true;
}

/** Items by path. An item's parent is its path up to the last ` > `. */
export type Surface = Record<string, Item>;

type Schema = Record<string, unknown> & {
  properties?: Record<string, Schema>;
  required?: string[];
};

export const below = (path: string, name: string) => `${path} > ${name}`;
const parentOf = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf(' > ')));
const lacking = (all: readonly unknown[], some: readonly unknown[]) => some.filter((each) => !all.includes(each));

/** What a program that was written against `released` would find changed in `current`, as sentences. */
export function breaksBetween(released: Surface, current: Surface): string[] {
  const changed = Object.entries(released).flatMap(([path, was]) => {
    const now = current[path];
    if (now) return changesOf(was, now).map((change) => `${path} ${change}`);
    return parentOf(path) === '' || parentOf(path) in current ? [`${path} is gone`] : [];
  });
  const demanded = Object.entries(current)
    .filter(([path, now]) => now.flow === 'in' && now.required && !(path in released) && parentOf(path) in released)
    .map(([path]) => `${path} is new and required`);
  return [...changed, ...demanded];
}

function changesOf(was: Item, now: Item): string[] {
  const [before = [], after = []] = [was.types, now.types];
  const lostValues = now.values ? lacking(now.values, was.values ?? []) : [];
  const isRetyped =
    was.flow === 'in'
      ? !after.includes('any') && lacking(after, before).length > 0
      : !before.includes('any') && before.join() !== after.join();
  return [
    isRetyped && `was ${before.join(' or ')} and is ${after.join(' or ')}`,
    lostValues.length > 0 && `has lost ${lostValues.join(', ')}`,
    was.flow === 'in' && !was.values && now.values && 'takes only some values now',
    was.flow === 'in' && !was.required && now.required && 'has become required',
    was.flow === 'out' && was.required && !now.required && 'has become optional',
  ].filter((change) => typeof change === 'string');
}

/** Adds a JSON Schema and everything inside it. Each variant of a tagged union gets a path of its own. */
export function addSchema(surface: Surface, path: string, flow: Item['flow'], schema: Schema, required = false): void {
  const variants = variantsOf(schema);
  const scalars = variants.filter(({ type }) => !['object', 'array', 'null'].includes(String(type)));
  const isClosed = scalars.length > 0 && scalars.every((variant) => valuesOf(variant));
  surface[path] = {
    flow,
    types: [...new Set(variants.flatMap(({ type, $ref }) => (type ?? $ref ?? 'any') as string))].sort(),
    ...(isClosed && { values: scalars.flatMap((variant) => valuesOf(variant)) }),
    ...(required && { required }),
  };
  if (schema.default !== undefined) surface[below(path, '(default)')] = constant(JSON.stringify(schema.default));

  const objects = variants.filter((variant) => variant.properties);
  for (const variant of objects) {
    const tag = tagOf(variant) ?? (variant === objects[0] ? undefined : `variant ${objects.indexOf(variant) + 1}`);
    const owner = tag === undefined ? path : below(path, `<${tag}>`);
    surface[owner] ??= { flow };
    for (const [name, property] of Object.entries(variant.properties ?? {})) {
      addSchema(surface, below(owner, name), flow, property, variant.required?.includes(name));
    }
  }
  for (const { items, additionalProperties } of variants) {
    const element = items ?? additionalProperties;
    if (element && Object.keys(element).length > 0) addSchema(surface, below(path, '*'), flow, element as Schema);
  }
}

/** An item that must keep exactly this value. */
export function constant(value: unknown): Item {
  return { flow: 'out', values: [value] };
}

function variantsOf(schema: Schema): Schema[] {
  const variants = (schema.oneOf ?? schema.anyOf ?? schema.allOf) as Schema[] | undefined;
  return variants ? variants.flatMap(variantsOf) : [schema];
}

function valuesOf(schema: Schema): unknown[] | undefined {
  return schema.const === undefined ? (schema.enum as unknown[] | undefined) : [schema.const];
}

function tagOf({ properties = {} }: Schema): string | undefined {
  const candidates = [properties.type, ...Object.values(properties)];
  return candidates.map((property) => property?.const).find((value) => typeof value === 'string');
}
