import { newLedger } from '../../support/program.ts';
import { runBaseline } from '../baselines/run.ts';
import { type Figure, inTurns, millisecondsOf } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { writeProject } from '../org/project.ts';

export async function importing(size: Size): Promise<Figure[]> {
  const { folder, rows } = writeProject(size);
  const times = await inTurns(3, {
    parse: () => millisecondsOf(() => runBaseline('parse-xml.mjs', folder, rows)),
    ours: () => millisecondsOf(() => newLedger().ok('import', folder)),
  });
  const what = `Import of ${rows.toLocaleString('en')} field rows`;
  return [{ what, unit: 'ms', ours: times.ours, baseline: ['parsing the XML', times.parse], atMost: 3 }];
}
