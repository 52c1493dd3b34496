import {
  ASSIGNMENT_COLUMNS,
  GROUP_COLUMNS,
  GROUP_CONTENT_COLUMNS,
  SET_COLUMNS,
  SET_CONTENT_COLUMNS,
  SET_HOLDER_COLUMNS,
  USER_COLUMNS,
} from '@permledger/client';
import type { Cli, Parent } from '../frame/cli.ts';
import { examples, USER_HELP } from '../frame/help.ts';
import { atOption } from '../frame/options.ts';
import { LARGEST_PAGE } from '../frame/reads.ts';
import type { Kind } from './shared-verbs.ts';

export function addUserListings(users: Parent, cli: Cli): void {
  users
    .command('list')
    .description('list users, with their profiles and the sets in force')
    .addOption(atOption())
    .addHelpText('after', examples('user list --at 2026-03-03 --csv'))
    .action(async (flags) => {
      const answer = await (await cli.client('read')).all('users', { ...flags, ...LARGEST_PAGE });
      cli.output.listAnswer(answer, {
        rows: answer.users,
        columns: USER_COLUMNS,
        empty: 'No users.',
      });
    });

  users
    .command('show')
    .description('list every profile, set and group that a user has held, with when and why')
    .argument('<user>', USER_HELP)
    .addOption(atOption())
    .addHelpText('after', examples('user show ada@example.com'))
    .action(async (user, flags) => {
      const answer = await (await cli.client('read')).all('userAssignments', { user, ...flags, ...LARGEST_PAGE });
      const { username, active, frozen } = answer.user;
      if (!active || frozen)
        cli.output.note(`${username} is ${active ? 'frozen' : 'inactive'}, so none of these gives access.`);
      cli.output.listAnswer(answer, {
        rows: answer.assignments,
        columns: ASSIGNMENT_COLUMNS,
        empty: `${answer.user.username} has never held a profile, a set or a group.`,
      });
    });
}

/** `list`, `show` and `holders`, for sets, groups or profiles. */
export function addSetListings(parent: Parent, cli: Cli, { subcommand: kind, noun, example }: Kind): void {
  const qualified = (name: string): string => (name.toLowerCase().startsWith(`${kind}:`) ? name : `${kind}:${name}`);

  parent
    .command('list')
    .description(`list ${noun}s, with how many active users hold each`)
    .addOption(atOption())
    .addHelpText('after', examples(`${kind} list`))
    .action(async (flags) => {
      const answer = await (await cli.client('read')).all('permissionSets', { ...flags, ...LARGEST_PAGE });
      const rows = answer.permissionSets.filter((set) => set.kind === kind);
      const columns = kind === 'group' ? GROUP_COLUMNS : SET_COLUMNS;
      cli.output.listAnswer({ ...answer, permissionSets: rows }, { rows, columns, empty: `No ${noun}s.` });
    });

  parent
    .command('show')
    .description(`list what a ${noun} grants`)
    .argument('<name>', `the ${noun}`)
    .addOption(atOption())
    .addHelpText('after', examples(`${kind} show ${example} --at 2026-03-03`))
    .action(async (name, flags) => {
      const query = { permissionSet: qualified(name), ...flags, ...LARGEST_PAGE };
      const answer = await (await cli.client('read')).all('permissionSetContents', query);
      cli.output.listAnswer(answer, {
        rows: answer.contents,
        columns: kind === 'group' ? GROUP_CONTENT_COLUMNS : SET_CONTENT_COLUMNS,
        empty: `${answer.permissionSet.name} grants nothing.`,
      });
    });

  parent
    .command('holders')
    .description(`list who holds a ${noun}, or is scheduled to`)
    .argument('<name>', `the ${noun}`)
    .addOption(atOption())
    .addHelpText('after', examples(`${kind} holders ${example}`))
    .action(async (name, flags) => {
      const query = { permissionSet: qualified(name), ...flags, ...LARGEST_PAGE };
      const answer = await (await cli.client('read')).all('permissionSetHolders', query);
      cli.output.listAnswer(answer, {
        rows: answer.holders,
        columns: SET_HOLDER_COLUMNS,
        empty: 'Nobody holds it.',
      });
    });
}
