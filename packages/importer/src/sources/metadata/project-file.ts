import { posix } from 'node:path';
import { z } from 'zod';
import { decodeText } from '../../files/decode.ts';
import { fileError } from '../../files/file-error.ts';
import { parseJson } from '../../files/json.ts';
import { NAMESPACE } from './namespace.ts';

export const PROJECT_FILE = 'sfdx-project.json';
export const IGNORE_FILE = '.forceignore';

const replacementSchema = z.object({
  filename: z.string().optional(),
  glob: z.string().optional(),
  stringToReplace: z.string().optional(),
  regexToReplace: z.string().optional(),
  replaceWithEnv: z.string().optional(),
  replaceWithFile: z.string().optional(),
  allowUnsetEnvVariable: z.boolean().optional(),
  replaceWhenEnv: z.array(z.object({ env: z.string(), value: z.coerce.string() })).optional(),
});
export type ReplacementRule = z.infer<typeof replacementSchema>;

const projectSchema = z.object({
  packageDirectories: z.array(z.object({ path: z.string() })).default([]),
  namespace: z.string().nullish(),
  replacements: z.array(replacementSchema).default([]),
});

/** A Salesforce DX project, as its `sfdx-project.json` describes it. */
export interface Project {
  readonly folder: string;
  /** The package directories, in the order of deployment. */
  readonly packages: readonly string[];
  readonly namespace: string | undefined;
  /** What the file gives as its namespace, if that is none, such as a template's "<your namespace>". */
  readonly badNamespace: string | undefined;
  readonly replacements: readonly ReplacementRule[];
}

export function isProjectFile(path: string): boolean {
  return posix.basename(path) === PROJECT_FILE;
}

export function isIgnoreFile(path: string): boolean {
  return posix.basename(path) === IGNORE_FILE;
}

/** What the paths inside a folder start with. At the top of a repository that is nothing. */
export function prefixOf(folder: string): string {
  return posix.join(folder, '/').replace(/^\.?\/$/, folder.startsWith('/') ? '/' : '');
}

/** A path as a project's file gives it, which may have been written on Windows. */
export function pathIn(folder: string, path: string): string {
  return posix.join(folder, path.replaceAll('\\', '/'));
}

export function parseProject(path: string, bytes: Buffer): Project {
  const parsed = projectSchema.safeParse(parseJson(path, decodeText(path, bytes)));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const isAboutPackages = (issue?.path[0] ?? 'packageDirectories') === 'packageDirectories';
    const cause = `${issue?.path.join('.')} is not as Salesforce DX defines it (${issue?.message}).`;
    throw fileError(
      path,
      undefined,
      isAboutPackages ? 'packageDirectories must be a list of objects with a path.' : cause,
    );
  }
  const { packageDirectories, namespace, replacements } = parsed.data;
  const folder = posix.dirname(path);
  const given = namespace?.trim() ?? '';
  return {
    folder,
    packages: packageDirectories.map((entry) => pathIn(folder, entry.path)),
    namespace: NAMESPACE.test(given) ? given : undefined,
    badNamespace: given === '' || NAMESPACE.test(given) ? undefined : given,
    replacements,
  };
}
