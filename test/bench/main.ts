import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { cleanUp } from '../support/program.ts';
import type { Figure } from './measure.ts';
import { type Size, sizeAt } from './org/plan.ts';
import { referenceOrg } from './org/reference-org.ts';
import { report } from './report.ts';
import { http } from './sections/http.ts';
import { importing } from './sections/import.ts';
import { inProcess } from './sections/in-process.ts';
import { kafka } from './sections/kafka.ts';
import { questions } from './sections/questions.ts';
import { start } from './sections/start.ts';

const SECTIONS = new Map<string, (size: Size) => Promise<Figure[]>>([
  ['in-process', inProcess],
  ['http', http],
  ['kafka', kafka],
  ['start', start],
  ['import', importing],
  ['questions', questions],
]);

const { values, positionals } = parseArgs({
  options: { scale: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : [...SECTIONS.keys()];
if (!['1', '0.1'].includes(values.scale) || !names.every((name) => SECTIONS.has(name))) {
  console.error(`Usage: npm run bench -- [--scale 1|0.1] [${[...SECTIONS.keys()].join('] [')}]`);
  process.exit(2);
}
const size = sizeAt(Number(values.scale));

/** Each section gets a process of its own, so that none is measured among another's garbage. */
async function inChild(name: string): Promise<Figure[]> {
  console.error(`Measuring: ${name}`);
  const execArgv = [...process.execArgv, '--max-old-space-size=4096'];
  const child = fork(fileURLToPath(import.meta.url), ['--scale', values.scale, name], {
    execArgv,
    env: { ...process.env, BENCH_SECTION: name },
  });
  let figures: Figure[] | undefined;
  child.on('message', (message) => (figures = message as Figure[]));
  await once(child, 'close');
  if (!figures) process.exitCode = 1;
  return figures ?? [{ what: `${name}: FAILED`, unit: '', ours: NaN }];
}

const section = SECTIONS.get(process.env.BENCH_SECTION ?? '');
if (section) {
  const figures = await section(size).finally(cleanUp);
  process.send?.(figures, () => process.exit());
} else {
  await referenceOrg(size);
  await referenceOrg({ ...size, events: size.events / 10 });
  const figures: Figure[] = [];
  for (const name of names) {
    const measured = await inChild(name);
    if (names.length > 1) console.error(report(measured));
    figures.push(...measured);
  }
  console.log(report(figures));
}
