import type { Answer } from '@permledger/client';
import { strToU8, Zip, ZipDeflate } from 'fflate';

type Item = Answer<'evidence'>;
export type PackResult = Extract<Item, { kind: 'result' }>;

/** Compresses the files of a pack as they arrive. Their bytes stay as they were signed. */
export async function zipPack(
  items: AsyncIterable<Item>,
  onProgress: (doing: string) => void,
): Promise<{ zip: Blob; result: PackResult }> {
  const parts: BlobPart[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part as Uint8Array<ArrayBuffer>);
  });
  let file: ZipDeflate | undefined;
  const endFile = (): void => file?.push(new Uint8Array(), true);
  for await (const item of items) {
    if (item.kind === 'progress') {
      onProgress(item.doing);
    } else if (item.kind === 'file') {
      if (file?.filename !== item.name) {
        endFile();
        zip.add((file = new ZipDeflate(item.name)));
      }
      file.push(strToU8(item.text));
    } else {
      endFile();
      zip.end();
      return { zip: new Blob(parts, { type: 'application/zip' }), result: item };
    }
  }
  throw new Error('The answer ended before the pack did, so nothing was saved.');
}

export function zipName({ org, from, instant }: PackResult): string {
  return `evidence-${org}-${from.instant.slice(0, 10)}-to-${instant.slice(0, 10)}.zip`;
}
