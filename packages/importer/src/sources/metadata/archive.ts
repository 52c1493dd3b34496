import { posix } from 'node:path';
import { LedgerError, LIMITS, messageOf } from '@permledger/domain';
import { unzipSync } from 'fflate';
import { checkSize, isSkippedFolder, readBounded } from '../../files/disk.ts';
import { fileError } from '../../files/file-error.ts';

export function isArchive(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** The wanted files of a zip, each under the zip's own path as if that were a folder. Nothing is written to disk. */
export function readArchive(archive: string, wanted: (path: string) => boolean): Map<string, Buffer> {
  const pathOf = (name: string): string => `${archive}${posix.join('/', name.replaceAll('\\', '/'))}`;
  const bytes = readBounded(archive, LIMITS.zipBytes);
  let unpacked = 0;
  try {
    const files = unzipSync(bytes, {
      // A file is unpacked into a buffer of the size that it declares, so a false size cannot take more memory.
      filter({ name, originalSize, size }) {
        const path = pathOf(name);
        const folders = path.slice(archive.length).split('/').slice(0, -1);
        if (name.endsWith('/') || folders.some(isSkippedFolder) || !wanted(path)) return false;
        checkSize(path, originalSize, LIMITS.xmlBytes);
        checkSize(`${archive}, unpacked,`, (unpacked += Math.max(originalSize, size)), LIMITS.zipBytes);
        return true;
      },
    });
    return new Map(
      Object.entries(files).map(([name, data]) => [
        pathOf(name),
        Buffer.from(data.buffer, data.byteOffset, data.length),
      ]),
    );
  } catch (error) {
    if (error instanceof LedgerError) throw error;
    throw fileError(
      archive,
      undefined,
      `it cannot be read as a zip (${messageOf(error)}). Retrieve it again, or unpack it.`,
    );
  }
}
