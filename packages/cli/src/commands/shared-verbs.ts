import type { Command } from '@permledger/domain';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples } from '../frame/help.ts';
import { cleared } from '../frame/options.ts';
import { commit, writingCommand } from '../frame/writes.ts';

// Subcommands that sets, groups and profiles have in common.

/** How the subcommands name one of those kinds. */
export interface Kind {
  readonly subcommand: string;
  readonly noun: string;
  /** A name for the examples. */
  readonly example: string;
}

interface Details {
  readonly name?: string;
  readonly label?: string;
  readonly description?: string | null;
  readonly activationRequired?: boolean;
}

export function addUpdate(parent: Parent, cli: Cli, kind: Kind, command: (name: string, to: Details) => Command): void {
  writingCommand(parent, 'update')
    .description(`change a ${kind.noun}'s name or details`)
    .argument('<name>', `the ${kind.noun}`)
    .option('--name <name>', 'a new API name')
    .option('--label <label>', 'the name that people see')
    .option('--description <text>', 'what it is for; empty clears it')
    .option('--session-based', 'count only in a session that activated it')
    .option('--no-session-based', 'count everywhere')
    .addHelpText('after', examples(`${kind.subcommand} update ${kind.example} --description "Owned by finance"`))
    .action((current, { name, label, description, sessionBased, ...flags }) => {
      const details = { name, label, description: cleared(description), activationRequired: sessionBased };
      return commit(cli, flags, [command(current, details)], `Updated the ${kind.noun} ${current}`);
    });
}

export function addDelete(parent: Parent, cli: Cli, kind: Kind, command: (name: string) => Command): void {
  writingCommand(parent, 'delete')
    .description(`delete a ${kind.noun} that is not in use; its history stays`)
    .argument('<name>', `the ${kind.noun}`)
    .addHelpText('after', examples(`${kind.subcommand} delete ${kind.example} --reason "No longer used"`))
    .action((name, flags) => commit(cli, flags, [command(name)], `Deleted the ${kind.noun} ${name}`));
}

interface PermissionCommands {
  grant(name: string, fields: { permissions: string[]; withPrerequisites?: boolean }): Command;
  revoke(name: string, fields: { permissions: string[]; withDependants?: boolean }): Command;
}

export const PERMISSIONS = 'such as object:Account:read, field:Account.Rating:edit or custom:Refunds';

export function addPermissions(parent: Parent, cli: Cli, kind: Kind, commands: PermissionCommands): void {
  const { subcommand, noun, example } = kind;
  writingCommand(parent, 'grant')
    .description(`add permissions to a ${noun}`)
    .argument('<name>', `the ${noun}`)
    .argument('<permissions...>', PERMISSIONS)
    .option('--with-prerequisites', 'also grant whatever these permissions need')
    .addHelpText('after', examples(`${subcommand} grant ${example} object:Account:edit --with-prerequisites`))
    .action((name, permissions, { withPrerequisites, ...flags }) =>
      commit(cli, flags, [commands.grant(name, { permissions, withPrerequisites })], `Granted to ${name}`),
    );

  writingCommand(parent, 'revoke')
    .description(`take permissions out of a ${noun}`)
    .argument('<name>', `the ${noun}`)
    .argument('<permissions...>', PERMISSIONS)
    .option('--with-dependants', 'also revoke whatever needs these permissions')
    .addHelpText('after', examples(`${subcommand} revoke ${example} object:Account:read --with-dependants --dry-run`))
    .action((name, permissions, { withDependants, ...flags }) =>
      commit(cli, flags, [commands.revoke(name, { permissions, withDependants })], `Revoked from ${name}`),
    );
}
