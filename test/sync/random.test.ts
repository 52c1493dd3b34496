import { it } from 'vitest';
import { playSeed } from './random-org.ts';

const SEED = process.env.PERMLEDGER_SEED ?? 'sync';
const seeds = Array.from({ length: Number(process.env.PERMLEDGER_RUNS ?? 2) }, (_, run) => `${SEED}/${run}`);

it.each(seeds)('the ledger ends level with an org that changes at random, with true history (%s)', (seed) =>
  playSeed(seed, 6),
);
