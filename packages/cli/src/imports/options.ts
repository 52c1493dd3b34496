import { InvalidArgumentError, Option } from '@commander-js/extra-typings';
import { wholeNumber } from '../frame/options.ts';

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
