import { cpus, totalmem } from 'node:os';
import { markdownTable } from 'markdown-table';
import type { Figure } from './measure.ts';

const shown = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

function rowOf({ what, unit, ours, baseline, atLeast, atMost }: Figure): string[] {
  const judged = baseline ? ours / baseline[1] : ours;
  const suffix = baseline ? '×' : ` ${unit}`;
  const limit = atLeast ?? atMost;
  const isMet = atLeast === undefined ? judged <= (atMost ?? Infinity) : judged >= atLeast;
  return [
    what,
    `${shown(ours)} ${unit}`,
    baseline ? `${baseline[0]}: ${shown(baseline[1])}` : '',
    baseline ? `${shown(judged)}×` : '',
    limit === undefined ? '' : `${atLeast === undefined ? '≤' : '≥'} ${limit}${suffix}`,
    limit === undefined ? '' : isMet ? 'met' : '**missed**',
  ];
}

function comparisonOf({ ours, unit, earlier }: Figure): string[] {
  return earlier === undefined ? ['', ''] : [`${shown(earlier)} ${unit}`, `${shown(ours / earlier)}×`];
}

/** `against` names the earlier build, if one was measured too. */
export function report(figures: readonly Figure[], against?: string): string {
  const table = markdownTable([
    ['What', 'Ours', 'Baseline', 'Ratio', 'Target', '', ...(against ? [against, 'Ours to that'] : [])],
    ...figures.map((figure) => [...rowOf(figure), ...(against ? comparisonOf(figure) : [])]),
  ]);
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
  return `${table}\n\n${machine}`;
}
