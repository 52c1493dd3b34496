#!/usr/bin/env node
import { CommanderError } from '@commander-js/extra-typings';
import { EXIT } from './frame/cli.ts';
import { reportFailure } from './frame/failure.ts';
import type { Flags } from './frame/settings.ts';
import { standardOutput } from './frame/standard-output.ts';
import { buildProgram } from './program.ts';

// Compose files and CI pass on what is unset as empty. An empty host, for one, would mean every interface.
for (const [name, value] of Object.entries(process.env)) {
  if (name.startsWith('PERMLEDGER_') && value === '') delete process.env[name];
}

const stdout = standardOutput();
const { program, cli } = buildProgram({ stdout, stderr: process.stderr }, process.env);

/** Reads the flags directly, because parsing the settings may be what failed. */
function wantsJson(): boolean {
  const { json, csv, format = process.env.PERMLEDGER_FORMAT } = program.opts() as Flags;
  return json ?? (!csv && format === 'json');
}

function fail(error: unknown): void {
  // Commander has already printed its own complaints, and it throws after --help too.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = EXIT.error;
  if (!(error instanceof CommanderError)) reportFailure(cli.output, error, wantsJson());
}

// Node would exit with 1, which here means "denied".
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});
stdout.on('error', (error: NodeJS.ErrnoException) => {
  // EPIPE means that a reader such as `head` has closed the pipe, which is not an error.
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});
// Losing notes and progress is no reason to stop the work.
process.stderr.on('error', () => {});

await program.parseAsync().catch(fail);
await cli.close().catch(fail);
