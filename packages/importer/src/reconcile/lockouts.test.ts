import { revertCommit } from '@permledger/domain/commits';
import { TestOrg } from '@permledger/domain/testing';
import { runToEnd } from '@permledger/scheduler';
import { beforeEach, expect, it } from 'vitest';
import { readPaths } from '../read-paths.ts';
import { csv, folderWith, id, setXml, system } from '../testing/files.ts';
import { importFiles, refusalOf } from '../testing/imports.ts';
import { reconcileStep } from './step.ts';

const ADA = 'ada@example.com';
const users = (active) => ({ 'users.csv': csv('Id,Username,IsActive', `${id('005', 1)},${ADA},${active}`) });
const logins = (...frozen) => ({
  'UserLogin.csv': csv('UserId,IsFrozen', ...frozen.map((each) => `${id('005', 1)},${each}`)),
});
let org: TestOrg;

const step = (content) => org.write((draft) => runToEnd(reconcileStep(draft, content))).warnings;
const snapshot = (files) => step({ ...readPaths([folderWith(files)]).batch, snapshot: true });
const trailRow = (change) => step({ changes: [{ type: 'user', user: { name: ADA }, ...change }] });
const revert = (events) => org.write((draft) => [...revertCommit(draft, events)]);
const hasAccess = () => org.can(ADA, 'system:Sell');

beforeEach(() => {
  org = new TestOrg();
  importFiles(org, { 'Sales.permissionset': setXml(system('Sell')), ...users(true) });
  org.run({ type: 'AssignPermissionSet', user: ADA, permissionSet: 'Sales' });
});

it.each([
  ['a mirror that lacks the user', () => Object.values(importFiles(org, logins(), { mirror: true }))],
  ['a row that says otherwise', () => Object.values(importFiles(org, logins(false)))],
  ['a snapshot', () => snapshot({ ...users(true), ...logins() })],
  ['a row of the trail', () => trailRow({ frozen: false })],
])('a freeze by command outlasts %s, which says so', (_, record) => {
  org.run({ type: 'FreezeUser', user: ADA });
  expect(record()).toMatchObject([{ kind: 'lockoutStays', examples: [`${ADA} (frozen)`] }]);
  expect(hasAccess()).toBe(false);
  org.run({ type: 'UnfreezeUser', user: ADA });
  expect(hasAccess()).toBe(true);
});

it.each(['before', 'after'])("a freeze by command outlasts Salesforce's own, made %s it", (order) => {
  if (order === 'before') snapshot(logins(true));
  org.run({ type: 'FreezeUser', user: ADA });
  snapshot(logins(true));
  snapshot(logins());
  expect(hasAccess()).toBe(false);
});

it('a source lifts its own freeze and its own deactivation', () => {
  snapshot({ ...users(false), ...logins(true) });
  expect(snapshot({ ...users(true), ...logins() })).toEqual([]);
  expect(hasAccess()).toBe(true);
});

it('a deactivation by command outlasts a snapshot and the trail', () => {
  org.run({ type: 'DeactivateUser', user: ADA });
  expect([snapshot(users(true)), trailRow({ active: true })]).toMatchObject([
    [{ kind: 'lockoutStays' }],
    [{ kind: 'lockoutStays' }],
  ]);
  expect(hasAccess()).toBe(false);
});

it('a plain import activates whom a command deactivated, and names them', () => {
  org.run({ type: 'DeactivateUser', user: ADA });
  expect(importFiles(org, users(true)).reactivated.examples).toEqual([ADA]);
  expect(hasAccess()).toBe(true);
});

it('a revert brings a freeze or a deactivation back as whose it was', () => {
  const [locked, open] = [false, true].map((isOpen) => ({ ...users(isOpen), ...logins(!isOpen) }));
  snapshot(locked);
  snapshot(open);
  revert(org.lastEvents);
  org.run({ type: 'FreezeUser', user: ADA });
  revert(org.lastEvents);
  expect(org.user(ADA).status.current).toMatchObject({ active: false, frozen: true });
  snapshot(open);
  expect(hasAccess()).toBe(true);
});

it("the revert of an import's freeze does not lift a later one by command", () => {
  snapshot(logins(true));
  const events = org.lastEvents;
  org.run({ type: 'FreezeUser', user: ADA });
  expect(refusalOf(() => revert(events)).code).toBe('REVERT_BLOCKED');
});
