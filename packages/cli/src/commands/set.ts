import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { commit, writingCommand } from '../frame/writes.ts';
import { addSetListings } from './listings.ts';
import { addDelete, addPermissions, addUpdate, type Kind } from './shared-verbs.ts';

const SET: Kind = { subcommand: 'set', noun: 'permission set', example: 'Sales_Ops' };

export function addSet(program: Parent, cli: Cli): void {
  const sets = program
    .command('set')
    .description('list and create permission sets, and change what they grant')
    .addHelpText('after', examples('set create Sales_Ops', 'set grant Sales_Ops object:Account:read'));

  writingCommand(sets, 'create')
    .description('add an empty permission set')
    .argument('<name>', 'the API name: letters, digits and single underscores')
    .option('--label <label>', 'the name that people see')
    .option('--description <text>', 'what it is for')
    .option('--license <license>', 'the user licence or permission set licence that its holders need')
    .option('--session-based', 'count only in a session that activated it')
    .addHelpText('after', examples('set create Sales_Ops --label "Sales Operations"'))
    .action((name, { label, description, license, sessionBased, ...flags }) => {
      const details = { label, description, license, activationRequired: sessionBased };
      return commit(
        cli,
        flags,
        [{ type: 'CreatePermissionSet', name, ...details }],
        `Created the permission set ${name}`,
      );
    });

  addPermissions(sets, cli, SET, {
    grant: (permissionSet, fields) => ({ type: 'GrantPermissions', permissionSet, ...fields }),
    revoke: (permissionSet, fields) => ({ type: 'RevokePermissions', permissionSet, ...fields }),
  });
  addUpdate(sets, cli, SET, (permissionSet, details) => ({ type: 'UpdatePermissionSet', permissionSet, ...details }));
  addDelete(sets, cli, SET, (permissionSet) => ({ type: 'DeletePermissionSet', permissionSet }));
  addSetListings(sets, cli, SET);
}
