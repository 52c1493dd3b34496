import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { Decompress } from 'fzstd';
import kafkajs from 'kafkajs';
import lz4 from 'lz4js';
import snappy from 'snappyjs';

/** Brokers bound only the compressed size of a batch. */
export const MAX_BATCH_BYTES = 32 * 1024 * 1024;

const XERIAL_MAGIC = Buffer.from('\x82SNAPPY\0', 'latin1');
const XERIAL_HEADER_BYTES = 16;

const DECOMPRESSORS = {
  GZIP: (batch: Buffer): Promise<Buffer> => promisify(gunzip)(batch, { maxOutputLength: MAX_BATCH_BYTES }),
  Snappy: unsnappy,
  LZ4: unlz4,
  ZSTD: unzstd,
};

/** kafkajs knows only gzip, and the sender or the topic chooses the codec. We ourselves send gzip or nothing. */
export function registerCodecs(): void {
  const { CompressionCodecs, CompressionTypes } = kafkajs;
  for (const name of ['Snappy', 'LZ4', 'ZSTD'] as const) {
    CompressionCodecs[CompressionTypes[name]] = () => ({ decompress: DECOMPRESSORS[name] });
  }
  CompressionCodecs[CompressionTypes.GZIP] = () => ({
    compress: (encoder: { buffer: Buffer }) => promisify(gzip)(encoder.buffer),
    decompress: DECOMPRESSORS.GZIP,
  });
}

/** librdkafka sends one raw block; Java sends blocks in snappy-java's ("xerial") framing. */
function unsnappy(batch: Buffer): Buffer {
  if (!batch.subarray(0, XERIAL_MAGIC.length).equals(XERIAL_MAGIC)) return snappy.uncompress(batch, MAX_BATCH_BYTES);
  return collect((add) => {
    for (let start = XERIAL_HEADER_BYTES; start < batch.length;) {
      const end = start + 4 + batch.readUInt32BE(start);
      add(snappy.uncompress(batch.subarray(start + 4, end), MAX_BATCH_BYTES));
      start = end;
    }
  });
}

function unlz4(batch: Buffer): Buffer {
  const target = Buffer.alloc(Math.min(lz4.decompressBound(batch), MAX_BATCH_BYTES));
  const size = lz4.decompressFrame(batch, target);
  if (size > target.length) throw tooLarge();
  return target.subarray(0, size);
}

function unzstd(batch: Buffer): Buffer {
  return collect((add) => new Decompress(add).push(batch, true));
}

function collect(produce: (add: (part: Uint8Array) => void) => void): Buffer {
  const parts: Uint8Array[] = [];
  let size = 0;
  produce((part) => {
    size += part.length;
    if (size > MAX_BATCH_BYTES) throw tooLarge();
    parts.push(part);
  });
  return Buffer.concat(parts);
}

function tooLarge(): Error {
  return new Error(`it unpacks to more than ${MAX_BATCH_BYTES} bytes`);
}
