import { fstatSync, writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';

/**
 * Standard output. Node writes to a file once and ignores how much was written, so a disk that fills during the last
 * write would cut the output short without an error. Here the rest is written too, which does fail.
 */
export function standardOutput(): NodeJS.WriteStream {
  const { stdout } = process;
  if (!fstatSync(stdout.fd).isFile()) return stdout;
  const file = new Writable({
    write(bytes: Buffer, _encoding, done): void {
      try {
        writeFileSync(stdout.fd, bytes);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });
  // Node's own stream for a file lacks the members of a terminal too.
  return file as NodeJS.WriteStream;
}
