import { permledger } from '../../support/program.ts';
import { growth, historiesOf } from '../growth.ts';
import { type Figure, millisecondsOf } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import type { ReferenceOrg } from '../org/reference-org.ts';

/** Whole runs of the program on a data folder, each with another question. */
export async function cli(size: Size): Promise<Figure[]> {
  const histories = await historiesOf(size);
  const figures: Figure[] = [];
  let asked = 0;
  for (const subcommand of ['check', 'explain']) {
    for (const when of ['now', 'past'] as const) {
      const ask = (org: ReferenceOrg): Promise<number> =>
        millisecondsOf(async () => {
          const { user = '', permission = '', at, allowed } = org[when].all[asked++] ?? {};
          const args = [subcommand, user, permission, ...(at === undefined ? [] : ['--at', String(at)])];
          const answer = (await permledger(['--data', org.data]).json(...args)) as { allowed: boolean };
          if (answer.allowed !== allowed) throw new Error(`Wrong answer to ${args.join(' ')}`);
        });
      figures.push(await growth(histories, { what: `CLI ${subcommand}, ${when}`, unit: 'ms', atMost: 1.5 }, ask));
    }
  }
  return figures;
}

export async function proofs(size: Size): Promise<Figure[]> {
  const histories = await historiesOf(size);
  const run = ({ data }: ReferenceOrg, ...args: string[]): Promise<number> =>
    millisecondsOf(() => permledger(['--data', data]).ok(...args));
  // An org's first checkpoint reads its whole log, as does a server's scheduled one.
  for (const org of [histories.short, histories.long]) await run(org, 'checkpoint');
  const row = { unit: 'ms', atMost: 2 };
  return [
    await growth(histories, { what: 'CLI checkpoint', ...row }, (org) => run(org, 'checkpoint')),
    await growth(histories, { what: 'CLI proof', ...row }, (org) => run(org, 'proof', String(org.head >> 1))),
  ];
}
