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

export function report(figures: readonly Figure[]): string {
  const table = markdownTable([['What', 'Ours', 'Baseline', 'Ratio', 'Target', ''], ...figures.map(rowOf)]);
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
  return `${table}\n\n${machine}`;
}
