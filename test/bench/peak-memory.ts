import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The environment in which the program prints, as it ends, the most memory that it ever held. */
export const PRINTS_PEAK = {
  NODE_OPTIONS: `--import=${pathToFileURL(join(import.meta.dirname, 'baselines/print-peak.mjs')).href}`,
};

/** In MiB, from the stderr of a run with `PRINTS_PEAK`. */
export function printedPeak(stderr: string): number {
  return Number(/peak (\d+) KiB/.exec(stderr)?.[1]) / 1024;
}
