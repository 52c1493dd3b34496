import { describe, expect, it } from 'vitest';
import { allowsByName } from '../../access/check.ts';
import { nameAt } from '../../org/collections.ts';
import { findUser, userAskedAbout } from '../../org/lookup.ts';
import { revertCommit } from '../../revert/revert.ts';
import { assign, createUser, setWith, TestOrg } from '../../testing/index.ts';
import { recordUser } from './events.ts';

const [ADA, BOB] = ['ada@example.com', 'bob@example.com'];
const READ = 'object:Account:read';
const SUBJECT = 'auth0|Ab12';

function given() {
  const org = new TestOrg();
  org.run({ ...createUser(ADA), externalId: SUBJECT }, createUser(BOB), ...setWith('Sales', READ));
  return org;
}
function nameOf(org, reference, position?) {
  const user = findUser(org.state, reference, position);
  return user && nameAt(user);
}
const imported = (org, username, federationId) =>
  org.write((draft) => recordUser(draft, username, { details: { federationId } }));
const update = (user, more) => ({ type: 'UpdateUser', user, ...more });

describe('an external id', () => {
  it('names its user in commands and checks, in exactly its own spelling', () => {
    const org = given();
    org.run(assign(SUBJECT, 'Sales'));
    expect(allowsByName(org.state, SUBJECT, READ, org.moment)).toBe(true);
    expect(nameOf(org, SUBJECT.toLowerCase())).toBeUndefined();
  });

  it('means, in a question about the past, the user who had it then', () => {
    const org = given();
    const { position } = org.state;
    org.run(update(ADA, { externalId: null }), update(BOB, { externalId: SUBJECT }));
    expect([nameOf(org, SUBJECT, position), nameOf(org, SUBJECT)]).toEqual([ADA, BOB]);
    org.write((draft) => [...revertCommit(draft, org.lastEvents)]);
    expect(nameOf(org, SUBJECT)).toBe(ADA);
  });

  it("is refused if it is another user's external id, id, username or former username, and so is the reverse", () => {
    const org = given();
    org.run(update(ADA, { username: 'lovelace@example.com' }));
    for (const externalId of [SUBJECT, org.user('lovelace@example.com').id, 'Lovelace@example.com', ADA]) {
      expect(org.refusal(update(BOB, { externalId })).code, externalId).toBe('DUPLICATE_NAME');
    }
    org.run(update(BOB, { externalId: BOB }), update(BOB, { username: 'robert@example.com' }));
    expect(nameOf(org, BOB)).toBe('robert@example.com');
    expect(org.refusal(createUser(BOB)).code).toBe('DUPLICATE_NAME');
  });

  it("that was imported never captures another user's name, even a former one, and works with its prefix", () => {
    const org = given();
    imported(org, 'eve@example.com', BOB);
    expect([nameOf(org, BOB), nameOf(org, `external:${BOB}`)]).toEqual([BOB, 'eve@example.com']);
    org.run(update(BOB, { username: 'robert@example.com' }));
    expect(() => userAskedAbout(org.state, BOB, org.state.position)).toThrow(/former name of "robert/);
  });

  it('that an import gave to two users names neither, until one gives it up', () => {
    const org = given();
    imported(org, 'eve@example.com', SUBJECT);
    expect(org.refusal(assign(SUBJECT, 'Sales')).code).toBe('AMBIGUOUS_NAME');
    expect(() => allowsByName(org.state, SUBJECT, READ, org.moment)).toThrow(/2 users have/);
    org.run(update(ADA, { externalId: SUBJECT, alias: 'ada' }), update('eve@example.com', { externalId: null }));
    expect(nameOf(org, SUBJECT)).toBe(ADA);
  });
});

describe('EnsureUser', () => {
  const ensure = (username, more = {}) => ({ type: 'EnsureUser', username, ...more });

  it('adds a user once, and then changes only what it states', () => {
    const org = given();
    const cy = ensure('cy@example.com', { externalId: '7', firstName: 'Cy', email: null, profile: null });
    expect(org.run(cy, cy)).toMatchObject([{ changed: true }, { changed: false }]);
    org.run(ensure('cy@example.com', { active: false }), ensure('cy@example.com', { lastName: 'Young' }));
    const { details, status } = org.user('cy@example.com');
    expect(details.current).toEqual({ name: 'cy@example.com', federationId: '7', firstName: 'Cy', lastName: 'Young' });
    expect(status.current.active).toBe(false);
  });

  it('renames the user who has the external id, and gives one to a namesake who has none', () => {
    const org = given();
    org.run(ensure('lovelace@example.com', { externalId: SUBJECT }), ensure(BOB, { externalId: '8' }));
    expect([nameOf(org, SUBJECT), nameOf(org, '8'), org.state.users.all.length]).toEqual([
      'lovelace@example.com',
      BOB,
      3,
    ]);
  });

  it("does not hand a user's access to a newcomer who reuses the username", () => {
    expect(given().refusal(ensure(ADA, { externalId: 'auth0|new' })).message).toMatch(/another external id/);
  });
});
