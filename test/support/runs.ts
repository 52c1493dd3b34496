/** `PERMLEDGER_SEED` and `PERMLEDGER_RUNS` search further than the default, which is kept quick and repeatable. */
export function runs(numRuns) {
  return {
    seed: Number(process.env.PERMLEDGER_SEED ?? 20_260_301),
    numRuns: Number(process.env.PERMLEDGER_RUNS ?? numRuns),
  };
}
