// The full fault test: npm run test:faults -- [--seed N] [--commands N] [--passes N] [--store stand-in] [--kafka no]
//   [--only FAULT] [--without SAFEGUARD]
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { runFaults } from './run.ts';
import { SAFEGUARDS } from './safeguards.ts';
import { STORES } from './stores.ts';

const flags = z.object({
  seed: z.coerce.number().int().default(randomInt(1_000_000)),
  commands: z.coerce.number().int().default(20_000),
  passes: z.coerce.number().int().default(2),
  store: z.enum(Object.keys(STORES)).default('postgres'),
  kafka: z.stringbool().default(true),
  only: z.string().optional(),
  without: z.enum(Object.keys(SAFEGUARDS)).optional(),
});
const { values } = parseArgs({
  options: Object.fromEntries(flags.keyof().options.map((name) => [name, { type: 'string' }])),
});
const { data: options, error } = flags.safeParse(values);
if (error) {
  console.error(z.prettifyError(error));
  process.exit(2);
}

const report = (line: string) => console.log(`${process.uptime().toFixed(0).padStart(4)} s  ${line}`);
report(JSON.stringify(options));
const { broken, figures } = await runFaults({ ...options, report });
console.table(figures);
for (const [rule, cases] of Object.entries(broken)) console.log([`BROKEN: ${rule}`, ...cases].join('\n  '));
const passed = Object.keys(broken).length === 0 && figures.commands >= options.commands;
report(passed ? 'Every rule held.' : 'FAILED.');
process.exitCode = passed ? 0 : 1;
