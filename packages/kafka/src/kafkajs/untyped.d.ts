declare module 'lz4js' {
  const lz4: {
    decompressBound(frame: Uint8Array): number;
    /** Returns the size of the content, which is cut short if it is greater than that of `target`. */
    decompressFrame(frame: Uint8Array, target: Uint8Array): number;
  };
  export default lz4;
}

declare module 'snappyjs' {
  const snappy: { uncompress(block: Buffer, maxLength: number): Buffer };
  export default snappy;
}
