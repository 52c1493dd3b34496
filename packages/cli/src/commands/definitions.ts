import { Argument } from '@commander-js/extra-typings';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples, USER_HELP } from '../frame/help.ts';
import { cleared, repeated, wholeNumber } from '../frame/options.ts';
import { commit, writingCommand } from '../frame/writes.ts';
import { addDelete } from './shared-verbs.ts';

const SEATS = [
  { verb: 'assign', type: 'AssignPermissionSetLicense', help: 'give a user a seat', done: 'Gave a seat of' },
  { verb: 'revoke', type: 'RevokePermissionSetLicense', help: "free a user's seat", done: 'Freed a seat of' },
] as const;

function licenseKind(): Argument<'<kind>', undefined, undefined, undefined, 'user' | 'set'> {
  return new Argument('<kind>', 'a user licence, or a permission set licence').choices(['user', 'set'] as const);
}

export function addLicense(program: Parent, cli: Cli): void {
  const licenses = program
    .command('license')
    .description('define licences, and give out their seats')
    .addHelpText('after', examples('license define set CPQ --seats 25', 'license assign ada@example.com CPQ'));

  writingCommand(licenses, 'define')
    .description('define a licence, or change the details given')
    .addArgument(licenseKind())
    .argument('<name>', "the licence's name")
    .option('--label <label>', 'the name that people see')
    .option('--seats <n>', 'how many users may hold it, or "unlimited"', (text) =>
      text === 'unlimited' ? text : wholeNumber(0)(text),
    )
    .addHelpText('after', examples('license define user Salesforce --seats 200', 'license define set CPQ --seats 25'))
    .action((kind, name, { label, seats, ...flags }) => {
      const type = kind === 'user' ? 'DefineUserLicense' : 'DefinePermissionSetLicense';
      const details = { name, label, seats: seats === 'unlimited' ? null : seats };
      return commit(cli, flags, [{ type, ...details }], `Defined the licence ${name}`);
    });

  for (const { verb, type, help, done } of SEATS) {
    writingCommand(licenses, verb)
      .description(`${help} of a permission set licence`)
      .argument('<user>', USER_HELP)
      .argument('<license>', 'the permission set licence')
      .addHelpText('after', examples(`license ${verb} ada@example.com CPQ`))
      .action((user, license, flags) => commit(cli, flags, [{ type, user, license }], `${done} ${license}: ${user}`));
  }

  writingCommand(licenses, 'delete')
    .description('delete a licence that is not in use')
    .addArgument(licenseKind())
    .argument('<name>', 'the licence')
    .addHelpText('after', examples('license delete set CPQ'))
    .action((kind, license, flags) => {
      const type = kind === 'user' ? 'DeleteUserLicense' : 'DeletePermissionSetLicense';
      return commit(cli, flags, [{ type, license }], `Deleted the licence ${license}`);
    });
}

export function addCustomPermission(program: Parent, cli: Cli): void {
  const kind = { subcommand: 'custom-permission', noun: 'custom permission', example: 'Large_Refunds' };
  const definitions = program
    .command(kind.subcommand)
    .description('define custom permissions and what they need')
    .addHelpText('after', examples('custom-permission define Refunds', 'set grant Finance custom:Refunds'));

  writingCommand(definitions, 'define')
    .description('define a custom permission, or change the details given')
    .argument('<name>', 'its name, without "custom:"')
    .option('--label <label>', 'the name that people see')
    .option('--description <text>', 'what it is for; empty clears it')
    .option('--requires <name>', 'a custom permission that it needs; repeat it to name them all', repeated)
    .addHelpText('after', examples('custom-permission define Large_Refunds --requires Refunds'))
    .action((name, { label, description, requires, ...flags }) => {
      const details = { name, label, description: cleared(description), requires: requires?.filter(Boolean) };
      return commit(cli, flags, [{ type: 'DefineCustomPermission', ...details }], `Defined custom:${name}`);
    });

  addDelete(definitions, cli, kind, (name) => ({ type: 'DeleteCustomPermission', name }));
}
