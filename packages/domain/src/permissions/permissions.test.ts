import { describe, expect, it } from 'vitest';
import { PermissionCatalogue } from '../state/permission-catalogue.ts';
import { UndoLog } from '../state/undo-log.ts';
import { isMentioned } from './catalogue.ts';
import { allPrerequisitesOf } from './prerequisites.ts';
import { parsePermission } from './syntax.ts';

describe('a permission', () => {
  it.each([
    ['Account', /start with its kind/],
    ['objekt:Account:read', /nearest is object/],
    ['object:Account', /must end in one of :read, :create/],
    ['object:read', /must end in one of/],
    ['field:Rating:read', /Object\.Field/],
    ['field:Account.Rating:delete', /:read, :edit/],
    ['system:ViewSetup:read', /one word/],
    ['custom:', /empty/],
    ['custom:a\nb', /control characters/],
  ])('%j is refused with its cause', (text, cause) => {
    expect(() => parsePermission(text)).toThrow(cause);
  });

  it('needs what its prerequisites need', () => {
    expect(allPrerequisitesOf(parsePermission('system:deleteactivatedcontract'))).toEqual([
      'system:ActivateContract',
      'object:Contract:read',
      'object:Contract:edit',
    ]);
  });

  it('to modify all does not need create', () => {
    expect(allPrerequisitesOf(parsePermission('object:Case:modifyAll'))).not.toContain('object:Case:create');
  });
});

describe('the catalogue', () => {
  it('ignores case and keeps the first spelling', () => {
    const catalogue = new PermissionCatalogue(new UndoLog());
    const first = catalogue.mention('field:Account.Rating:read', 1);
    expect(catalogue.mention('FIELD:account.RATING:READ', 2)).toBe(first);
    expect(catalogue.mention('field:ACCOUNT.Site:edit', 3).text).toBe('field:Account.Site:edit');
    expect(catalogue.resolve('system:modifyalldata').text).toBe('system:ModifyAllData');
  });

  it('does not grow by being asked', () => {
    const catalogue = new PermissionCatalogue(new UndoLog());
    const size = catalogue.all.length;
    expect(catalogue.resolve('object:__proto__:read').bit).toBe(-1);
    expect(catalogue.all).toHaveLength(size);
  });

  it('suggests only what was known at the position asked about', () => {
    const catalogue = new PermissionCatalogue(new UndoLog());
    catalogue.mention('object:Contact:read', 1);
    catalogue.mention('object:Account:read', 5);
    const typo = catalogue.resolve('object:Acount:edit');
    expect([catalogue.nearest(typo, 4), catalogue.nearest(typo, 5)]).toEqual([
      'object:Contact:edit',
      'object:Account:edit',
    ]);
  });

  it('forgets the spelling of a write that was taken back', () => {
    const undoLog = new UndoLog();
    const catalogue = new PermissionCatalogue(undoLog);
    const mark = undoLog.mark();
    catalogue.mention('field:ACCOUNT.RATING:read', 1);
    catalogue.mention('system:ViewSetup', 1);
    undoLog.rollBackTo(mark);
    expect(isMentioned(catalogue.resolve('system:ViewSetup'), 9)).toBe(false);
    expect(catalogue.mention('field:Account.Rating:read', 1).text).toBe('field:Account.Rating:read');
  });
});
