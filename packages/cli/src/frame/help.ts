export const USER_HELP = 'a username, a user id or an external id';

/** The "Examples" part of a command's help: `command.addHelpText('after', examples('check ada ...'))`. */
export function examples(...commandLines: readonly string[]): string {
  return `\nExamples:\n${commandLines.map((line) => `  $ permledger ${line}`).join('\n')}`;
}
