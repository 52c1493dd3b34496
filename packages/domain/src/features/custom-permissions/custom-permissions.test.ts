import { describe, expect, it } from 'vitest';
import { createGroup, createSet, grant, revoke, setWith, TestOrg } from '../../testing/index.ts';

const define = (name, ...requires) => ({ type: 'DefineCustomPermission', name, requires });
const remove = (name) => ({ type: 'DeleteCustomPermission', name });

function given(...commands) {
  const org = new TestOrg();
  org.run(define('View'), define('Refund', 'view'), define('Approve', 'Refund'), ...commands);
  return org;
}

describe('custom permissions', () => {
  it('needs its dependencies in the same set, all the way down', () => {
    expect(given(createSet('S')).refusal(grant('S', 'custom:Approve')).fields.missing).toEqual([
      'custom:Refund',
      'custom:View',
    ]);
  });

  it('stays in a set while something there needs it', () => {
    expect(given(...setWith('S', 'custom:Approve')).refusal(revoke('S', 'custom:View')).fields.dependants).toEqual([
      'custom:Refund',
      'custom:Approve',
    ]);
  });

  it('mutes what needs it', () => {
    const [{ permissions }] = given(createGroup('G')).run({
      type: 'MutePermissions',
      group: 'G',
      permissions: ['custom:Refund'],
    });
    expect(permissions).toEqual(['custom:Refund', 'custom:Approve']);
  });

  it('refuses a cycle, however long', () => {
    for (const need of ['View', 'Approve']) expect(given().refusal(define('View', need)).code).toBe('DEPENDENCY_CYCLE');
  });

  it('depends only on what is defined', () => {
    expect(given().refusal(define('Audit', 'Veiw')).code).toBe('NOT_FOUND');
  });

  it('takes no new dependency that a set which grants it lacks', () => {
    expect(given(...setWith('S', 'custom:View'), define('Login')).refusal(define('View', 'Login'))).toMatchObject({
      code: 'MISSING_PREREQUISITE',
      message: 'custom:View would need custom:Login, which is not in "S".',
    });
  });

  it('changes nothing when defined again as it is', () => {
    expect(
      given()
        .run(define('view'), define('REFUND', 'VIEW'))
        .map(({ changed }) => changed),
    ).toEqual([false, false]);
  });

  it('takes a namespace, and no other odd name', () => {
    const org = given(define('ns__Audit'));
    expect(org.refusal(define('Two Words')).code).toBe('INVALID_NAME');
  });

  it('is not deleted while a set grants it or another needs it', () => {
    const org = given(...setWith('S', 'custom:Approve'));
    expect(org.refusal(remove('Approve')).message).toBe('"Approve" is in "S".');
    org.run({ type: 'DeletePermissionSet', permissionSet: 'S' });
    expect(org.refusal(remove('Refund')).message).toBe('"Refund" is needed by "Approve".');
    org.run(remove('Approve'), remove('Refund'));
    expect(org.state.customPermissions.at()).toHaveLength(1);
  });
});
