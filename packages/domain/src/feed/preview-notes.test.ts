import { expect, it } from 'vitest';
import { decide } from '../commands/decide.ts';
import { recordSet } from '../features/permission-sets/events.ts';
import { TestOrg } from '../testing/index.ts';
import { previewNotes } from './preview-notes.ts';

const [ADA, BOT] = ['ada@example.com', 'bot@example.com'];

it.each([
  ['an administrator', undefined, ['Legacy']],
  ['no delegate', BOT, []],
])("tells %s which of the user's other sets may complete a violation", (_, actor, named) => {
  const org = new TestOrg();
  org.write((draft) => recordSet(draft, 'set', 'Legacy', { imported: true, contentsUnknown: true }));
  org.run(
    ...[ADA, BOT].map((username) => ({ type: 'CreateUser', username })),
    { type: 'AssignPermissionSet', user: ADA, permissionSet: 'Legacy' },
    { type: 'CreatePermissionSet', name: 'Payers' },
    { type: 'GrantPermissions', permissionSet: 'Payers', permissions: ['custom:Pay'] },
    { type: 'DelegateAssignment', to: BOT, permissionSets: ['Payers'] },
    { type: 'DefinePolicy', name: 'Both', mode: 'forbid', allOf: [['custom:Pay'], ['custom:Approve']] },
  );
  const notes = org.write(
    (draft) => {
      decide(draft, [{ type: 'AssignPermissionSet', user: ADA, permissionSet: 'Payers' }]);
      return previewNotes(draft);
    },
    { actor },
  );
  expect(notes.flatMap(({ sets }) => sets)).toEqual(named);
});
