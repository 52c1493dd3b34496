import { type Command, InvalidArgumentError, type OptionValues, Option } from '@commander-js/extra-typings';
import { LedgerError } from '@permledger/domain';
import type { ReadOptions } from '@permledger/importer';
import { repeated, wholeNumber } from '../frame/options.ts';

type Match = [given: string, name: string];

function matches(text: string, earlier: Match[] | undefined): Match[] {
  const [, given, name] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!given?.trim() || !name?.trim()) throw new InvalidArgumentError('Write it like 00e5g000000AbCdAAK=Admin.');
  return [...(earlier ?? []), [given.trim(), name.trim()]];
}

export function matchOption(): Option<'--match <id=name>', undefined, undefined, Match[]> {
  const help = "the set or profile that a Salesforce id, or a profile's label, means; may be repeated";
  return new Option('--match <id=name>', help).argParser(matches);
}

export function maxRemovalsOption(): Option<'--max-removals <n>', undefined, undefined, number> {
  const help = 'refuse an export that would remove more than this many records of one kind';
  return new Option('--max-removals <n>', help).argParser(wholeNumber(0));
}

export type ReadingFlags = Omit<ReadOptions, 'mirror' | 'onProgress' | 'only' | 'earlier'> & {
  readonly ref?: string | undefined;
};

type MetadataFlags = Pick<ReadOptions, 'exclude' | 'profiles' | 'namespace' | 'encoding'>;

/** Adds the flags that say how a project's metadata files are read. */
export function withMetadataOptions<Args extends unknown[], Flags extends OptionValues>(
  command: Command<Args, Flags>,
): Command<Args, Flags & MetadataFlags> {
  command
    .option('--exclude <pattern>', 'leave out these files, as in .gitignore; may be repeated', repeated)
    .addOption(
      new Option(
        '--profiles <reading>',
        "what a profile's file leaves out stays (deployed, the default) or is removed",
      ).choices(['deployed', 'retrieved'] as const),
    )
    .option('--namespace <ns>', "fill %%%NAMESPACE%%% placeholders; by default, the project's own namespace does")
    .option('--encoding <name>', 'of files that are not UTF-8 and do not say so, such as windows-1252');
  return command as Command<Args, Flags & MetadataFlags>;
}

/** Adds the flags that say how files and a git history are read. */
export function withReadingOptions<Args extends unknown[], Flags extends OptionValues>(
  command: Command<Args, Flags>,
): Command<Args, Flags & ReadingFlags> {
  command
    .addOption(maxRemovalsOption())
    .addOption(matchOption())
    .option('--ref <ref>', 'with --git, the branch, tag or commit to read; by default, what is checked out');
  withMetadataOptions(command)
    .addOption(new Option('--date-order <order>', 'settles dates such as 01/02/2027').choices(['dmy', 'mdy'] as const))
    .option('--time-zone <zone>', 'of times that name none, such as UTC or Europe/Oslo')
    .option('--set <name>', 'the set that permission rows belong to, if their file names no parent');
  return command as Command<Args, Flags & ReadingFlags>;
}

/** Without a git history, `--ref` would be ignored in silence. */
export function refuseRefWithoutGit({ ref, git }: { ref?: string | undefined; git?: unknown }): void {
  if (ref !== undefined && git === undefined)
    throw new LedgerError('INVALID_CONFIGURATION', '--ref is for a history. Add --git, or leave it out.');
}
