import { RequestError } from '@permledger/client';
import { LedgerError, messageOf } from '@permledger/domain';
import type { Output } from './output.ts';

/** Operating-system errors that the user can fix. They are not reported as bugs. */
const SYSTEM_REMEDIES = new Map([
  ['ENOENT', 'Check the path.'],
  ['ENOTDIR', 'Check the path: a file stands where a folder should be.'],
  ['EEXIST', 'Check the path: something is there already.'],
  ['EISDIR', 'Name a file, not a folder.'],
  ['EACCES', 'Run as a user who may use it.'],
  ['EPERM', 'Run as a user who may use it.'],
  ['EROFS', 'Use a folder that can be written.'],
  ['ENOSPC', 'Free some disk space.'],
  ['EDQUOT', 'Free some disk space, or raise the quota.'],
  ['EFBIG', 'Raise the limit on the size of files.'],
  ['EADDRINUSE', 'Choose another port with --port, or stop what is using this one.'],
  ['EADDRNOTAVAIL', 'Give --host an address of this machine.'],
  ['ENOTFOUND', 'Check the host name.'],
]);

interface Failure {
  readonly code: string;
  readonly detail: string;
  readonly remedy: string;
}

function describe(error: unknown): Failure {
  if (error instanceof RequestError) {
    const outcomeUnknown = error.requestId !== undefined && (error.status === 0 || error.status >= 500);
    const again = outcomeUnknown
      ? ` The write may have happened: to repeat it safely, add --id ${error.requestId}`
      : '';
    return { ...error.problem, remedy: error.remedy + again };
  }
  if (error instanceof LedgerError) {
    return {
      ...error.fields,
      code: error.code,
      title: error.title,
      detail: error.message,
      remedy: error.remedy,
    } as Failure;
  }
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const remedy = SYSTEM_REMEDIES.get(code);
  if (remedy !== undefined) return { code, detail: messageOf(error), remedy };
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return { code: 'INTERNAL', detail, remedy: 'This is a bug in permledger. Please report it with the lines above.' };
}

/** Says on stderr what went wrong and what to do: in words, or as one line of JSON. */
export function reportFailure(output: Output, error: unknown, asJson: boolean): void {
  const failure = describe(error);
  if (asJson) return output.note(JSON.stringify(failure));
  const [first, ...rest] = failure.detail.split('\n');
  output.note(`error: ${first} [${failure.code}]`);
  // Later lines are indented, so that a user's text cannot imitate a line of the program's own output.
  for (const line of rest) output.note(`  ${line}`);
  if (failure.remedy) output.note(failure.remedy);
}
