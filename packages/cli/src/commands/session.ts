import type { Cli, Parent } from '../frame/cli.ts';
import { examples, USER_HELP } from '../frame/help.ts';
import { commit, writingCommand } from '../frame/writes.ts';

const SESSION = "the session's id, as your application knows it";

const ACTIVATION = [
  {
    verb: 'activate',
    type: 'ActivateSessionPermissionSet',
    help: 'make an assigned session-based set count in one session',
    done: 'Activated',
  },
  { verb: 'deactivate', type: 'DeactivateSessionPermissionSet', help: 'undo one activation', done: 'Deactivated' },
] as const;

export function addSession(program: Parent, cli: Cli): void {
  const sessions = program
    .command('session')
    .description('activate session-based sets')
    .addHelpText(
      'after',
      examples('session activate ada@example.com Payroll s-42', 'check ada@example.com custom:Payroll --session s-42'),
    );

  for (const { verb, type, help, done } of ACTIVATION) {
    writingCommand(sessions, verb)
      .description(help)
      .argument('<user>', USER_HELP)
      .argument('<set>', 'a session-based permission set or group')
      .argument('<session>', SESSION)
      .addHelpText('after', examples(`session ${verb} ada@example.com Payroll s-42`))
      .action((user, permissionSet, session, flags) =>
        commit(
          cli,
          flags,
          [{ type, user, permissionSet, session }],
          `${done} ${permissionSet} in the session ${session}`,
        ),
      );
  }

  writingCommand(sessions, 'end')
    .description('undo every activation in a session')
    .argument('<user>', USER_HELP)
    .argument('<session>', SESSION)
    .addHelpText('after', examples('session end ada@example.com s-42'))
    .action((user, session, flags) =>
      commit(cli, flags, [{ type: 'EndSession', user, session }], `Ended the session ${session}`),
    );
}
