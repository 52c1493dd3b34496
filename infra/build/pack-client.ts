// Packs the built client as a package of its own, with no program and no native module: pack-client.ts [FOLDER]
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { DIST, ROOT } from './paths.ts';

const { version, license, dependencies, engines } = manifest;
const clientManifest = {
  name: 'permledger-client',
  version,
  description: "The typed client for permledger's HTTP API, for Node and browsers",
  license,
  type: 'module',
  sideEffects: false,
  types: './types/client.d.ts',
  exports: { '.': { types: './types/client.d.ts', default: './client.js' }, './package.json': './package.json' },
  dependencies: { zod: dependencies.zod },
  engines,
};

const folder = mkdtempSync(join(tmpdir(), 'permledger-client-'));
try {
  for (const name of ['client.js', 'types', 'THIRD-PARTY-NOTICES.txt']) {
    cpSync(join(DIST, name), join(folder, name), { recursive: true });
  }
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(clientManifest, undefined, 2)}\n`);
  const destination = resolve(process.argv[2] ?? '.');
  execFileSync('npm', ['pack', '--silent', '--pack-destination', destination], { cwd: folder, stdio: 'inherit' });
} finally {
  rmSync(folder, { recursive: true });
}
