import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { commit, writingCommand } from '../frame/writes.ts';
import { addSetListings } from './listings.ts';
import { addDelete, addUpdate, PERMISSIONS, type Kind } from './shared-verbs.ts';

const GROUP: Kind = { subcommand: 'group', noun: 'group', example: 'Sales_Team' };

const MEMBERSHIP = [
  { verb: 'add', type: 'AddGroupMember', help: 'put permission sets into a group', done: 'Added to' },
  { verb: 'remove', type: 'RemoveGroupMember', help: 'take permission sets out of a group', done: 'Removed from' },
] as const;

export function addGroup(program: Parent, cli: Cli): void {
  const groups = program
    .command('group')
    .description('bundle permission sets into groups, and mute permissions in them')
    .addHelpText('after', examples('group create Sales_Team Sales_Ops', 'group mute Sales_Team object:Account:delete'));

  writingCommand(groups, 'create')
    .description('add a permission set group')
    .argument('<name>', 'the API name: letters, digits and single underscores')
    .argument('[sets...]', 'its first members')
    .option('--label <label>', 'the name that people see')
    .option('--description <text>', 'what it is for')
    .option('--session-based', 'count only in a session that activated it')
    .addHelpText('after', examples('group create Sales_Team Sales_Ops Reports --label "Sales Team"'))
    .action((name, permissionSets, { label, description, sessionBased, ...flags }) => {
      const details = { label, description, permissionSets, activationRequired: sessionBased };
      return commit(cli, flags, [{ type: 'CreatePermissionSetGroup', name, ...details }], `Created the group ${name}`);
    });

  for (const { verb, type, help, done } of MEMBERSHIP) {
    writingCommand(groups, verb)
      .description(help)
      .argument('<group>', 'the group')
      .argument('<sets...>', 'permission sets, or a muting set')
      .addHelpText('after', examples(`group ${verb} Sales_Team Refunds --dry-run`))
      .action((group, sets, flags) => {
        const commands = sets.map((permissionSet) => ({ type, group, permissionSet }));
        return commit(cli, flags, commands, `${done} ${group}: ${sets.join(', ')}`);
      });
  }

  writingCommand(groups, 'mute')
    .description('mute permissions inside one group, with everything that needs them')
    .argument('<group>', 'the group')
    .argument('<permissions...>', PERMISSIONS)
    .addHelpText('after', examples('group mute Sales_Team object:Account:delete'))
    .action((group, permissions, flags) =>
      commit(cli, flags, [{ type: 'MutePermissions', group, permissions }], `Muted in ${group}`),
    );

  writingCommand(groups, 'unmute')
    .description('stop muting permissions in a group')
    .argument('<group>', 'the group')
    .argument('<permissions...>', PERMISSIONS)
    .option('--with-prerequisites', 'also unmute whatever these permissions need')
    .addHelpText('after', examples('group unmute Sales_Team object:Account:delete'))
    .action((group, permissions, { withPrerequisites, ...flags }) =>
      commit(cli, flags, [{ type: 'UnmutePermissions', group, permissions, withPrerequisites }], `Unmuted in ${group}`),
    );

  addUpdate(groups, cli, GROUP, (group, details) => ({ type: 'UpdatePermissionSetGroup', group, ...details }));
  addDelete(groups, cli, GROUP, (group) => ({ type: 'DeletePermissionSetGroup', group }));
  addSetListings(groups, cli, GROUP);
}
