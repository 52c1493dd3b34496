import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';
import { CONSOLE, DIST, ROOT } from './paths.ts';
import { SWAGGER_UI } from './swagger-ui.ts';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** As Vite's `build.license` writes it. */
interface Licence {
  readonly name: string;
  readonly version: string;
  readonly identifier?: string;
  readonly text?: string;
}

function licenceOf(folder: string): Licence {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { name, version, license } = JSON.parse(manifest) as { name: string; version: string; license?: string };
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return { name, version, identifier: license, text: texts.join('\n\n') };
}

function noticeOf({ name, version, identifier, text = '' }: Licence): string {
  return `${name} ${version}${identifier ? ` (${identifier})` : ''}\n\n${text}`.trim();
}

/** The program and the built console hold other people's code, and their licences ask that their notices travel with it. */
export function writeNotices({ inputs }: Metafile): void {
  const folders = new Set(Object.keys(inputs).flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
  const inProgram = [...folders].map((folder) => licenceOf(join(ROOT, folder)));
  const inConsole = JSON.parse(readFileSync(join(CONSOLE, 'licences.json'), 'utf8')) as Licence[];
  const notices = [...new Set([...inProgram, ...inConsole, licenceOf(SWAGGER_UI)].map(noticeOf))].toSorted();
  writeFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
