import { describe, expect, it } from 'vitest';
import { accessOf } from '../access/effective.ts';
import { OrgAggregate } from '../commits/aggregate.ts';
import { validate } from '../errors/validate.ts';
import { ledgerEvent } from '../events/envelope.ts';
import { assign, createGroup, createSet, createUser, grant, setWith, TestOrg } from '../testing/index.ts';
import { commandRequest } from './schema.ts';

const ADA = 'ada@example.com';

describe('a request', () => {
  it('takes effect whole or not at all, and names the command that was refused', () => {
    const org = new TestOrg();
    const { position } = org.state;
    const refusal = org.refusal(createUser(ADA), ...setWith('Sales', 'custom:New'), assign(ADA, 'Nothing'));
    expect(refusal).toMatchObject({
      message: expect.stringMatching(/^Command 4 \(AssignPermissionSet\): /),
      fields: { command: 3 },
    });
    expect([org.state.position, org.state.users.find(ADA), org.state.permissions.find('custom:New')]).toEqual([
      position,
      undefined,
      undefined,
    ]);
  });

  it('records valid events, whose replay gives the access that was decided on', () => {
    const org = new TestOrg();
    org.run(
      createUser(ADA),
      ...setWith('Sales', 'object:Case:delete'),
      createGroup('Team', 'Sales'),
      assign(ADA, 'Team'),
    );
    org.refusal(grant('Sales', 'object:CASE2:read'), createSet('Sales'));
    org.run(
      { type: 'MutePermissions', group: 'Team', permissions: ['object:Case:edit'] },
      grant('Sales', 'object:Case2:read'),
    );

    const replayed = new OrgAggregate();
    for (const event of org.events) replayed.evolve(ledgerEvent.parse(event));
    for (const state of [org.state, replayed.state]) {
      expect(accessOf(state, state.users.find(ADA), org.moment).map(({ text }) => text)).toEqual([
        'object:Case:read',
        'object:Case2:read',
      ]);
    }
  });

  it.each([
    ['a mistyped field', { commands: [{ ...assign(ADA, 'Sales'), expires_at: '2026-06-01' }] }, 'expires_at'],
    ['a null expiry', { commands: [assign(ADA, 'Sales', { expiresAt: null })] }, 'commands[0].expiresAt'],
    ['a chosen actor', { actor: 'root', commands: [createUser(ADA)] }, 'actor'],
    ['a flag as text', { dryRun: 'true', commands: [createUser(ADA)] }, 'dryRun'],
    ['an unknown type', { commands: [{ type: 'constructor' }] }, 'commands[0].type'],
    ['a line break in a label', { commands: [createSet('S', { label: 'a\nb' })] }, 'control characters'],
    ['no commands', { commands: [] }, 'commands'],
  ])('is refused for %s', (_, request, named) => {
    expect(() => validate(commandRequest, request)).toThrow(named);
  });
});
