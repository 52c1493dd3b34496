import { chmod, mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { formatOfSources } from '@permledger/org-index/format';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { installedDependencies, LIBRARIES } from './manifest.ts';
import { DIST, PROGRAM, ROOT } from './paths.ts';
import { copySwaggerUi } from './swagger-ui.ts';

const CLIENT = 'client.js';
const WORKER_SUFFIX = '.worker.ts';

// Bundled CommonJS libraries call `require` for Node's own modules, and an ES module has none.
const PROVIDE_REQUIRE =
  "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);";

/** Each NAME.worker.ts becomes dist/NAME.worker.js, beside the chunk that starts it. */
async function workerEntries(): Promise<Record<string, string>> {
  const entries: Record<string, string> = {};
  for (const group of ['packages', 'services']) {
    for (const member of await readdir(join(ROOT, group))) {
      const source = join(ROOT, group, member, 'src');
      const files = await readdir(source, { recursive: true }).catch(() => []);
      for (const file of files.filter((name) => name.endsWith(WORKER_SUFFIX))) {
        const name = basename(file, '.ts');
        if (name in entries) throw new Error(`Two workers are named ${name}: rename ${join(source, file)}.`);
        entries[name] = join(source, file);
      }
    }
  }
  return entries;
}

function programOptions(): BuildOptions {
  return {
    absWorkingDir: ROOT,
    chunkNames: 'chunk-[hash]',
    bundle: true,
    splitting: true,
    // Node reads every byte at each start. Names are kept, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    // zod is installed for the client and the types. As a hundred files it would slow every start of the program.
    external: installedDependencies().filter((name) => name !== 'zod'),
    // Its CommonJS build loads its parts in a way that no bundler can follow.
    alias: { 'jsonc-parser': './packages/importer/node_modules/jsonc-parser/lib/esm/main.js' },
    define: { BUNDLED_INDEX_FORMAT: JSON.stringify(formatOfSources()) },
    banner: { js: PROVIDE_REQUIRE },
    logLevel: 'warning',
  };
}

/** The worker threads alone, for tests that run the rest from its source. */
export async function bundleWorkers(folder: string): Promise<void> {
  await build({ ...programOptions(), entryPoints: await workerEntries(), outdir: folder });
}

/** Bundles the program into dist/. Dynamic imports become chunks, so a subcommand loads only what it uses. */
export async function bundle(folder: string = DIST, plugins: Plugin[] = []): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    ...programOptions(),
    entryPoints: { permledger: 'packages/cli/src/main.ts', index: LIBRARIES.index, ...(await workerEntries()) },
    outdir: folder,
    plugins,
    metafile: true,
    write: false,
  });

  // Each file is replaced whole, so that a program that starts during a build never reads half of one.
  await mkdir(folder, { recursive: true });
  for (const { path, contents } of outputFiles) {
    await writeFile(`${path}.${process.pid}`, contents);
    await rename(`${path}.${process.pid}`, path);
  }
  await chmod(join(folder, basename(PROGRAM)), 0o755);
  await copySwaggerUi(folder);

  const current = new Set([CLIENT, ...outputFiles.map(({ path }) => basename(path))]);
  const stale = (await readdir(folder)).filter((name) => name.endsWith('.js') && !current.has(name));
  await Promise.all(stale.map((name) => rm(join(folder, name), { force: true })));
  return metafile;
}

/** The client is bundled apart, for any platform: the build fails if it comes to need a module of Node's. */
export async function bundleClient(): Promise<void> {
  await build({
    absWorkingDir: ROOT,
    entryPoints: [LIBRARIES.client],
    outfile: join(DIST, CLIENT),
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2023',
    external: installedDependencies(),
    logLevel: 'warning',
  });
}
