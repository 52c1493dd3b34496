import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { currentSurface } from './current-surface.ts';
import { releases, surfaceOf } from './fixtures.ts';
import { addSchema, breaksBetween } from './surface.ts';

it.each(releases())('offers all that release %s offered', async (release) => {
  expect(breaksBetween(surfaceOf(release), await currentSurface())).toEqual([]);
});

describe('comparing with a release', () => {
  const text = z.string();
  const add = z.object({ type: z.literal('Add') });
  const drop = z.object({ type: z.literal('Drop'), name: text });
  function breaks(flow, ...shapes) {
    const [before, after] = shapes.map((shape) => {
      const surface = {};
      addSchema(surface, 'x', flow, z.toJSONSchema(z.object(shape)));
      return surface;
    });
    return breaksBetween(before, after);
  }

  it.each([
    ['in', { a: z.object({ b: text }) }, {}, 'x > a is gone'],
    ['in', { a: text.optional() }, { a: text }, 'x > a has become required'],
    ['in', {}, { a: text }, 'x > a is new and required'],
    ['in', { a: z.array(text) }, { a: z.array(z.number()) }, 'x > a > * was string and is number'],
    ['in', { a: text }, { a: z.enum(['b']) }, 'x > a takes only some values now'],
    ['in', { a: z.union([add, drop]) }, { a: add }, 'x > a > <Drop> is gone'],
    ['out', { a: z.enum(['b', 'c']) }, { a: z.enum(['b']) }, 'x > a has lost c'],
    ['out', { a: text }, { a: text.nullable() }, 'x > a was string and is null or string'],
    ['out', { a: text }, { a: text.optional() }, 'x > a has become optional'],
  ])('finds break %#', (flow, before, after, sentence) => {
    expect(breaks(flow, before, after)).toEqual([sentence]);
  });

  it.each([
    ['in', {}, { a: z.object({ b: text }).optional() }],
    ['in', { a: text }, { a: text.nullable().optional() }],
    ['in', { a: add }, { a: z.union([drop, add]) }],
    ['out', { a: z.enum(['b']) }, { a: z.enum(['b', 'c']), d: text }],
  ])('accepts addition %#', (flow, before, after) => {
    expect(breaks(flow, before, after)).toEqual([]);
  });
});
