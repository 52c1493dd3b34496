import { LedgerError, messageOf, type Position } from '@permledger/domain';

/** `position` is the first one that cannot be trusted. */
export function brokenAt(position: Position, why: string): LedgerError {
  return new LedgerError('CHAIN_BROKEN', `The log is broken at position ${position}: ${why}.`, { position });
}

export function isBreak(error: unknown): error is LedgerError {
  return error instanceof LedgerError && error.code === 'CHAIN_BROKEN';
}

export function missingAt(position: Position): LedgerError {
  return brokenAt(position, 'the event is missing');
}

export function unavailable(location: string, cause: unknown): LedgerError {
  return new LedgerError(
    'LOG_UNAVAILABLE',
    `The log at ${location} cannot be used: ${describeCause(cause)}.`,
    {},
    { cause },
  );
}

export function storageFull(location: string, cause: unknown): LedgerError {
  return new LedgerError(
    'STORAGE_FULL',
    `The log at ${location} has no room left: ${describeCause(cause)}.`,
    {},
    { cause },
  );
}

/** A full disk, a quota or a limit on file size refused a write. */
export function isOutOfRoom(error: unknown): boolean {
  return /^(ENOSPC|EDQUOT|EFBIG)$/.test(codeOf(error));
}

export function newerFormat(what: string, found: number, known: number): LedgerError {
  return new LedgerError('UNSUPPORTED_FORMAT', `${what} is in format ${found}, and this release reads up to ${known}.`);
}

/** The `code` that Node and the drivers put on their errors. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function describeCause(cause: unknown): string {
  return (messageOf(cause) || codeOf(cause) || 'no cause was given').replace(/\.$/, '');
}
