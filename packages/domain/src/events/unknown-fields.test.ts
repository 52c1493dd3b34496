import { expect, it } from 'vitest';
import { unknownPartOf } from './unknown-fields.ts';

const set = { setId: '0PS', setName: 'Sales', setKind: 'set' };
const settings = (more) => ({ ...set, settings: [{ element: 'e', key: 'k', value: null, ...more }] });

it.each([
  ['validUntil', { type: 'PermissionSetDeleted', data: set, validUntil: '2027' }],
  ['request.scope', { type: 'PermissionSetDeleted', data: set, request: { id: 'a', scope: 'b' } }],
  ['data.constructor', { type: 'PermissionSetDeleted', data: { ...set, constructor: null } }],
  ['data.setKind = "role"', { type: 'PermissionSetDeleted', data: { ...set, setKind: 'role' } }],
  ['data.changes.suspended', { type: 'PermissionSetUpdated', data: { ...set, changes: { suspended: true } } }],
  ['data.settings[].until', { type: 'SettingsChanged', data: settings({ until: '2027' }) }],
])('finds %s', (part, event) => {
  expect(unknownPartOf(event)).toBe(part);
});

it("takes a request's result as it is, and a field that is cleared or undefined", () => {
  const data = { ...set, changes: { label: null, later: undefined } };
  const event = {
    type: 'PermissionSetUpdated',
    data,
    request: { id: 'a', digest: 'b', result: [{ any: 1 }] },
  } as const;
  expect(unknownPartOf(event)).toBeUndefined();
});
