import type { CommandUnknownOpts as Command, Option } from '@commander-js/extra-typings';

const WRITE_OPTIONS = 'Options of every write:';

const INTRODUCTION = `# The command line

This page is generated from the program. \`permledger COMMAND --help\` shows the same in a terminal.

## A folder or a server

| | Data folder (the default) | Server |
|---|---|---|
| Chosen by | \`--data\` and \`--org\`; \`--log\` for PostgreSQL or EventStoreDB | \`--url\` and \`--token\`; the token names the org |
| Acts as | The org's administrator, on behalf of the OS user | The token's user |
| Needs | No server, though one may be using the folder | A subcommand that has a route |

The first write creates the folder and the org, and says so. A read or a dry run creates nothing. On a folder each run loads the org from its [index](storage.md#the-index), which the first run builds.

A flag beats its variable, and an empty variable counts as unset. \`--data\` or \`--log\` on the command line beats \`PERMLEDGER_URL\`. Other users of a machine can see a command line, so prefer \`PERMLEDGER_TOKEN\` to \`--token\`. Quote a token with single quotes: it holds a \`!\`.

## Output and exit codes

| Exit code | Meaning |
|---|---|
| 0 | Success, or "allowed" |
| 1 | "Denied", or "does not verify" |
| 2 | An error, with its cause, its [code](errors.md) and a remedy |

Answers go to stdout. Notes, progress and errors go to stderr; with \`--json\` an error is one line of JSON. \`--json\` prints the route's answer with all pages joined. \`--csv\` prints a list with a header row, and puts an apostrophe before text that a spreadsheet would run as a formula. Control characters in users' text are shown as escapes.

A script that passes on text from elsewhere should put \`--\` before it, so that it is never read as a flag: \`permledger check -- "$user" "$permission"\`.

A **point** is a position (\`42\`), an ISO 8601 instant with its zone (\`2026-03-01T09:30:00Z\`), or a date (\`2026-03-01\`: the end of that day in UTC, or now if that day is today).`;

/** The subcommands that do something, as opposed to holding others. */
export function leavesOf(command: Command): Command[] {
  return command.commands.length === 0 ? [command] : command.commands.flatMap(leavesOf);
}

export function helpOf(command: Command): string {
  let text = '';
  command.configureOutput({ writeOut: (part) => (text += part) }).outputHelp();
  return text;
}

function pathOf(command: Command): string {
  return command.parent?.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name();
}

function sentence(text: string): string {
  return text.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/[^.?]$/, '$&.');
}

function table(heading: string, rows: readonly (readonly [string, string])[]): string[] {
  const lines = rows.map(([name, meaning]) => `| \`${name}\` | ${meaning.replaceAll(/[|<]/g, '\\$&')} |`);
  return rows.length === 0 ? [] : [[`| ${heading} | Meaning |`, '|---|---|', ...lines].join('\n')];
}

function optionRows(command: Command, options: readonly Option[]): [string, string][] {
  return options.map((option) => [option.flags, command.createHelp().optionDescription(option)]);
}

function isWriteOption(option: Option): boolean {
  return option.helpGroupHeading === WRITE_OPTIONS;
}

function section(command: Command): string[] {
  const help = command.createHelp();
  const own = help.visibleOptions(command).filter((option) => option.long !== '--help' && !isWriteOption(option));
  const examples = Array.from(helpOf(command).matchAll(/^ {2}\$ (.*)$/gm), ([, line]) => line);
  const writes = command.options.some(isWriteOption)
    ? ' Takes the [options of every write](#options-of-every-write).'
    : '';
  return [
    `### ${pathOf(command)}`,
    `\`${help.commandUsage(command).replace(' [options]', '')}\``,
    sentence(command.description()) + writes,
    ...table('Argument or option', [
      ...command.registeredArguments.map((argument) => [argument.name(), help.argumentDescription(argument)] as const),
      ...optionRows(command, own),
    ]),
    ['```sh', ...examples, '```'].join('\n'),
  ];
}

export function referencePage(program: Command): string {
  const headings = new Set(program.commands.map((command) => command.helpGroup()));
  const aWrite = leavesOf(program).find((command) => command.options.some(isWriteOption))!;
  const blocks = [
    INTRODUCTION,
    '## Global options',
    'These may stand before or after the subcommand.',
    ...table('Option', optionRows(program, program.options)),
    '## Options of every write',
    ...table('Option', optionRows(aWrite, aWrite.options.filter(isWriteOption))),
    ...[...headings].flatMap((heading) => [
      `## ${heading.replace(/:$/, '')}`,
      ...program.commands
        .filter((command) => command.helpGroup() === heading)
        .flatMap(leavesOf)
        .flatMap(section),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}
