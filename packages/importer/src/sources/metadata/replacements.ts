import { runInNewContext } from 'node:vm';
import { messageOf, quoted } from '@permledger/domain';
import picomatch from 'picomatch';
import type { Warnings } from '../../batch/warnings.ts';
import { fileError } from '../../files/file-error.ts';
import { pathIn, prefixOf, type Project, type ReplacementRule } from './project-file.ts';

/** A rule of a project's `replacements`, with its value looked up. */
export interface Replacement {
  readonly pattern: string;
  readonly isRegex: boolean;
  readonly value: string | { readonly missing: string };
}

export type Environment = Readonly<Record<string, string | undefined>>;

/** A project's files may come from anyone, and what is read from them is stored for good. */
const SECRET_NAME = /^PERMLEDGER_|TOKEN|SECRET|PASSW|CREDENTIAL|AUTH|(^|_)KEY($|_)/i;
/** A regular expression that backtracks could otherwise run for years. */
const MOST_MILLISECONDS = 5000;

/** The file that holds a rule's value, if it lies inside the project. */
export function valueFileOf({ folder }: Project, { replaceWithFile }: ReplacementRule): string | undefined {
  if (replaceWithFile === undefined || replaceWithFile.startsWith('/')) return undefined;
  const path = pathIn(folder, replaceWithFile);
  return path.startsWith(prefixOf(folder)) && !/(^|\/)\.(\.|git|sf|sfdx)\//.test(path.slice(prefixOf(folder).length))
    ? path
    : undefined;
}

function valueOf(
  project: Project,
  rule: ReplacementRule,
  env: Environment,
  textOf: (path: string) => string | undefined,
): Replacement['value'] {
  const { replaceWithEnv: name } = rule;
  if (name === undefined) {
    const path = valueFileOf(project, rule);
    const text = path === undefined ? undefined : textOf(path);
    return text?.trim() ?? { missing: `the project has no file ${quoted(rule.replaceWithFile ?? '')}` };
  }
  if (SECRET_NAME.test(name)) return { missing: `${name} is named like a secret` };
  const value = Object.hasOwn(env, name) ? env[name] : undefined;
  return value ?? (rule.allowUnsetEnvVariable ? '' : { missing: `${name} is not set` });
}

/** Tells which of a project's replacements apply to a file. Names match as they do in the Salesforce CLI. */
export function replacementsOf(
  project: Project,
  env: Environment,
  textOf: (path: string) => string | undefined,
): (path: string) => Replacement[] {
  const rules = project.replacements.flatMap((rule) => {
    const pattern = rule.stringToReplace ?? rule.regexToReplace;
    if (!pattern || rule.replaceWhenEnv?.some((when) => env[when.env] !== when.value)) return [];
    const filename = rule.filename && pathIn('.', rule.filename);
    const matchesGlob = rule.glob ? picomatch(`**/${pathIn('.', rule.glob)}`, { dot: true }) : undefined;
    const matches = (path: string): boolean => Boolean((filename && path.endsWith(filename)) || matchesGlob?.(path));
    const isRegex = rule.stringToReplace === undefined;
    return [{ matches, replacement: { pattern, isRegex, value: valueOf(project, rule, env, textOf) } }];
  });
  return (path) => rules.filter(({ matches }) => matches(path)).map(({ replacement }) => replacement);
}

function replaced(file: string, text: string, { pattern, isRegex }: Replacement, value: string): string {
  if (!isRegex) return text.replaceAll(pattern, value);
  try {
    const scope = { text, regex: new RegExp(pattern, 'g'), value };
    return String(runInNewContext('text.replace(regex, value)', scope, { timeout: MOST_MILLISECONDS }));
  } catch (error) {
    throw fileError(
      file,
      undefined,
      `the project's regexToReplace ${quoted(pattern)} fails on it: ${messageOf(error)}`,
    );
  }
}

/** The file's text as it would be deployed. */
export function applyReplacements(
  file: string,
  original: string,
  replacements: readonly Replacement[],
  warnings: Warnings,
): string {
  let text = original;
  for (const replacement of replacements) {
    const { value, pattern } = replacement;
    if (typeof value === 'string') text = replaced(file, text, replacement, value);
    else if (replaced(file, text, replacement, '') !== text) {
      warnings.add('replacementSkipped', `${quoted(pattern)} in ${file} (${value.missing})`);
    }
  }
  return text;
}
