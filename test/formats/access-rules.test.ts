import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatPermission, PERMISSION_KINDS, prerequisitesOf, WELL_KNOWN_USER_PERMISSIONS } from '@permledger/domain';
import { muteOf } from '@permledger/domain/access';
import { recordPermissions, recordSet } from '@permledger/domain/commits';
import { TestOrg } from '@permledger/domain/testing';
import { expect, it } from 'vitest';

// Answers about the past are worked out with these rules, so they are part of the stored format. If this test fails,
// undo the change to the rules: access-rules.txt is never edited. docs/contributing.md says how to correct a rule.

const OBJECTS = ['Account', 'Contact', 'Contract', 'Lead', 'Order', 'Other__c'];
const NAMES = { object: OBJECTS, field: ['Account.Rating'], system: [...WELL_KNOWN_USER_PERMISSIONS, 'Other'] };

/** Every user permission that the code names, and each action of every other kind. */
const PERMISSIONS = Object.entries(PERMISSION_KINDS).flatMap(([kind, actions]) =>
  (NAMES[kind] ?? ['Other']).flatMap((name) =>
    (actions.length > 0 ? actions : [undefined]).map((action) => formatPermission({ kind, name, action })),
  ),
);

it('what permissions imply, need and mute is as it was released', () => {
  const org = new TestOrg();
  const mutingSets = org.write((draft) =>
    PERMISSIONS.map((text, index) => {
      const muting = recordSet(draft, 'muting', `Muting${index}`);
      recordPermissions(draft, muting, [text], true);
      return muting;
    }),
  );
  const { state } = org;
  const rules = PERMISSIONS.flatMap((text) => {
    const permission = state.permissions.resolve(text);
    const mutedBy = PERMISSIONS.filter(
      (other, index) => other !== text && muteOf(state, mutingSets[index], permission, state.position),
    );
    const relations = {
      'is implied by': permission.impliedBy ? [permission.impliedBy.text] : [],
      needs: prerequisitesOf(permission),
      'is muted along with': mutedBy,
    };
    return Object.entries(relations)
      .filter(([, others]) => others.length > 0)
      .map(([relation, others]) => `${text} ${relation} ${others.toSorted().join(' ')}`);
  });
  const released = readFileSync(join(import.meta.dirname, 'access-rules.txt'), 'utf8');
  expect(rules.sort()).toEqual(released.trimEnd().split('\n'));
});
