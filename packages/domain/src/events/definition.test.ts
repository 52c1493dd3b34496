import { expect, it } from 'vitest';
import { z } from 'zod';
import { definitionOf, EVENT_TYPES, upcastData } from './catalogue.ts';
import { defineEvent, noEffect } from './definition.ts';

it('gives a type one version for each upcaster, and brings each older version up to the last', () => {
  const Renamed = defineEvent('Renamed', {
    data: z.object({ names: z.array(z.string()) }),
    upcasters: [({ title }) => ({ name: title }), ({ name }) => ({ names: [name] })],
    personal: [],
    about: [],
    apply: noEffect,
    sentence: ({ names }) => names.join(),
    revert: noEffect,
  });
  expect(Renamed.version).toBe(3);
  const stored = [{ title: 'a' }, { name: 'a' }, { names: ['a'] }];
  expect(stored.map((data, index) => upcastData(Renamed, index + 1, data))).toEqual(Array(3).fill({ names: ['a'] }));
});

it.each(EVENT_TYPES)('%s marks the names of people as personal', (type) => {
  const { data, personal } = definitionOf(type);
  expect(Object.keys(data.shape).filter((field) => /username|email/i.test(field) && !personal.includes(field))).toEqual(
    [],
  );
});
