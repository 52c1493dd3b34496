import { buildProgram } from '../../packages/cli/src/program.ts';
import { type Ended, type Permledger, temporaryFolder } from './program.ts';

/** The CLI on a data folder of its own, run in this process, for suites that would spend their time starting the program. */
export function inProcessLedger(): Omit<Permledger, 'start'> {
  const env = { PERMLEDGER_DATA: temporaryFolder() };
  async function run(...args: string[]): Promise<Ended> {
    const seen = { stdout: '', stderr: '' };
    const stream = (name: keyof typeof seen): NodeJS.WriteStream =>
      ({ write: (text: string) => Boolean((seen[name] += text)) }) as NodeJS.WriteStream;
    const { program, cli } = buildProgram({ stdout: stream('stdout'), stderr: stream('stderr') }, env);
    await program.parseAsync(args, { from: 'user' }).finally(() => cli.close());
    const code = Number(process.exitCode ?? 0);
    process.exitCode = undefined;
    return { code, ...seen };
  }
  const ok = async (...args: string[]): Promise<string> => (await run(...args)).stdout;
  return { run, ok, json: async (...args) => JSON.parse(await ok(...args, '--json')) as unknown };
}
