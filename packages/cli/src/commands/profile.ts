import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { cleared } from '../frame/options.ts';
import { commit, writingCommand } from '../frame/writes.ts';
import { addSetListings } from './listings.ts';
import { addDelete, addPermissions, type Kind } from './shared-verbs.ts';

const PROFILE: Kind = { subcommand: 'profile', noun: 'profile', example: '"Support Agent"' };

export function addProfile(program: Parent, cli: Cli): void {
  const profiles = program
    .command('profile')
    .description('list and create profiles, and change what they grant')
    .addHelpText('after', examples('profile create "Support Agent"', 'profile grant "Support Agent" object:Case:read'));

  writingCommand(profiles, 'create')
    .description('add a profile')
    .argument('<name>', "the profile's name")
    .option('--description <text>', 'what it is for')
    .option('--license <license>', 'the user licence of which each active user takes a seat')
    .addHelpText('after', examples('profile create "Support Agent" --license Salesforce'))
    .action((name, { description, license: userLicense, ...flags }) =>
      commit(cli, flags, [{ type: 'CreateProfile', name, description, userLicense }], `Created the profile ${name}`),
    );

  addPermissions(profiles, cli, PROFILE, {
    grant: (profile, fields) => ({ type: 'GrantProfilePermissions', profile, ...fields }),
    revoke: (profile, fields) => ({ type: 'RevokeProfilePermissions', profile, ...fields }),
  });

  writingCommand(profiles, 'update')
    .description("change a profile's name or description")
    .argument('<name>', 'the profile')
    .option('--name <name>', 'a new name')
    .option('--description <text>', 'what it is for; empty clears it')
    .addHelpText('after', examples('profile update "Support Agent" --name "Service Agent"'))
    .action((profile, { name, description, ...flags }) => {
      const command = { type: 'UpdateProfile', profile, name, description: cleared(description) } as const;
      return commit(cli, flags, [command], `Updated the profile ${profile}`);
    });

  addDelete(profiles, cli, PROFILE, (profile) => ({ type: 'DeleteProfile', profile }));
  addSetListings(profiles, cli, PROFILE);
}
