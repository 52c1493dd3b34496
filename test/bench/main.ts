import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { cleanUp } from '../support/program.ts';
import { type Build, buildOf, measuredBuild } from './builds.ts';
import type { Figure } from './measure.ts';
import { shortOf, sizeAt } from './org/plan.ts';
import { report } from './report.ts';
import { SECTIONS } from './sections/index.ts';

const USAGE = `Usage: npm run bench -- [--scale 1|0.1] [--long EVENTS] [--against COMMIT|FOLDER] [SECTION...]
Sections: ${[...SECTIONS.keys()].join(', ')}`;

const { values, positionals } = parseArgs({
  options: { scale: { type: 'string', default: '1' }, long: { type: 'string' }, against: { type: 'string' } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : [...SECTIONS.keys()];
const size = sizeAt(Number(values.scale), values.long === undefined ? undefined : Number(values.long));
const isSize = ['1', '0.1'].includes(values.scale) && size.longEvents > shortOf(size).events;
if (!isSize || !names.every((name) => SECTIONS.has(name))) {
  console.error(USAGE);
  process.exit(2);
}

/** Each section gets a process of its own, so that none is measured among another's garbage. */
async function inChild(name: string, { program }: Build): Promise<Figure[] | undefined> {
  console.error(`Measuring: ${name}, with ${program}`);
  const child = fork(fileURLToPath(import.meta.url), process.argv.slice(2), {
    execArgv: [...process.execArgv, '--max-old-space-size=4096'],
    env: { ...process.env, BENCH_SECTION: name, PERMLEDGER_TEST_PROGRAM: program },
  });
  let figures: Figure[] | undefined;
  child.on('message', (message) => (figures = message as Figure[]));
  await once(child, 'close');
  if (!figures) process.exitCode = 1;
  return figures;
}

const section = SECTIONS.get(process.env.BENCH_SECTION ?? '');
if (section) {
  const figures = await section(size).finally(cleanUp);
  process.send?.(figures, () => process.exit());
} else {
  const earlierBuild = values.against === undefined ? undefined : await buildOf(values.against);
  const figures: Figure[] = [];
  for (const name of names) {
    const earlier = earlierBuild && (await inChild(name, earlierBuild));
    const ours = (await inChild(name, measuredBuild())) ?? [{ what: `${name}: FAILED`, unit: '', ours: NaN }];
    const measured = ours.map((figure, index) => ({ ...figure, earlier: earlier?.[index]?.ours }));
    if (names.length > 1) console.error(report(measured, values.against));
    figures.push(...measured);
  }
  console.log(report(figures, values.against));
}
