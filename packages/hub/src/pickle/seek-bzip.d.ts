declare module 'seek-bzip' {
  class Stream {
    readByte: () => number;
    writeByte: (byte: number) => void;
  }
  const bzip2: { Stream: typeof Stream; decode(input: Stream, output: Stream): void };
  export default bzip2;
}
