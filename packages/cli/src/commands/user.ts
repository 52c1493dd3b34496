import type { Command } from '@permledger/domain';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples, USER_HELP } from '../frame/help.ts';
import { cleared } from '../frame/options.ts';
import { commit, writingCommand } from '../frame/writes.ts';
import { addUserListings } from './listings.ts';

export function addUser(program: Parent, cli: Cli): void {
  const users = program
    .command('user')
    .description('list, add, change and deactivate users')
    .addHelpText('after', examples('user add ada@example.com --profile "Standard User"'));

  writingCommand(users, 'add')
    .description('add a user')
    .argument('<username>', 'shaped like an e-mail address')
    .option('--profile <profile>', "the user's profile")
    .option('--first-name <name>', 'the given name')
    .option('--last-name <name>', 'the family name')
    .option('--email <address>', 'the e-mail address')
    .option('--external-id <id>', 'their id in another system, which works wherever a username does')
    .option('--ensure', 'if the user exists, bring them up to date instead of failing')
    .option('--inactive', 'add the user as inactive')
    .addHelpText('after', examples('user add ada@example.com --first-name Ada --profile "Standard User"'))
    .action((username, { profile, firstName, lastName, email, externalId, ensure, inactive, ...flags }) => {
      const active = inactive ? false : undefined;
      const type = ensure ? 'EnsureUser' : 'CreateUser';
      const command = { type, username, profile, firstName, lastName, email, externalId, active } as const;
      return commit(cli, flags, [command], `${ensure ? 'Added or updated' : 'Added'} the user ${username}`);
    });

  writingCommand(users, 'update')
    .description("change a user's name, details or profile; an empty value clears one")
    .argument('<user>', USER_HELP)
    .option('--username <username>', 'a new username')
    .option('--profile <profile>', 'another profile')
    .option('--first-name <name>', 'the given name')
    .option('--last-name <name>', 'the family name')
    .option('--email <address>', 'the e-mail address')
    .option('--external-id <id>', 'their id in another system, which works wherever a username does')
    .addHelpText('after', examples('user update ada@example.com --profile "Support Agent" --reason "Changes team"'))
    .action((user, { username, profile, firstName, lastName, email, externalId, ...flags }) => {
      const details = {
        externalId: cleared(externalId),
        firstName: cleared(firstName),
        lastName: cleared(lastName),
        email: cleared(email),
      };
      // Change the profile first, because the update may rename the user.
      const commands: Command[] = [{ type: 'UpdateUser', user, username, ...details }];
      if (profile !== undefined) commands.unshift({ type: 'ChangeUserProfile', user, profile: profile || null });
      return commit(cli, flags, commands, `Updated the user ${user}`);
    });

  writingCommand(users, 'deactivate')
    .description('end all access of a user; assignments stay in place')
    .argument('<user>', USER_HELP)
    .addHelpText('after', examples('user deactivate ada@example.com --reason "Left the company"'))
    .action((user, flags) => commit(cli, flags, [{ type: 'DeactivateUser', user }], `Deactivated ${user}`));

  writingCommand(users, 'activate')
    .description('give an inactive user their access back')
    .argument('<user>', USER_HELP)
    .addHelpText('after', examples('user activate ada@example.com --dry-run'))
    .action((user, flags) => commit(cli, flags, [{ type: 'ActivateUser', user }], `Activated ${user}`));

  addUserListings(users, cli);
}
