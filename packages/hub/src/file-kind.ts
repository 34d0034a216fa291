/** How many of a file's first bytes `fileKind` looks at. */
export const SNIFF_BYTES = 1024;

const descriptions = {
  empty: 'empty',
  zip: 'a zip archive',
  gzip: 'a gzip archive',
  tar: 'a tar archive',
  otherArchive: 'a bzip2, xz, zstd, 7z or RAR archive',
  pickle: 'a Python pickle',
  otherWeights: 'a GGUF, HDF5 or NumPy file',
  image: 'an image',
  lfsPointer: 'a Git LFS pointer',
  html: 'an HTML page',
  xml: 'an XML document',
  json: 'a JSON document',
  text: 'plain text',
  unknown: 'binary data of another kind',
};

export type FileKind = keyof typeof descriptions;

/* eslint-disable no-control-regex -- signatures are bytes */
const binarySignatures: readonly (readonly [FileKind, RegExp])[] = [
  ['zip', /^PK(\x03\x04|\x05\x06)/],
  ['gzip', /^\x1f\x8b\x08/],
  ['tar', /^[^]{257}ustar/],
  ['otherArchive', /^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a)/],
  // The length of a safetensors header can begin like a pickle, but ends in zeros.
  ['pickle', /^\x80[\x02-\x05](?![^]{2}\0{4}\{)/],
  ['otherWeights', /^(GGUF|\x89HDF|\x93NUMPY)/],
  ['image', /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP|II\*\0|MM\0\*|BM[^]{4}\0{4}|[^]{4}ftyp(avif|hei|mif1))/],
];
const controlCharacter = /[\0-\x08\x0e-\x1a]/;
/* eslint-enable no-control-regex */

const textSignatures: readonly (readonly [FileKind, RegExp])[] = [
  ['lfsPointer', /^version https:\/\/git-lfs/],
  ['html', /^(<[?!][^>]*>\s*)*<(!doctype\s+html|html|head|body|meta|script|title|h1)[\s>]/i],
  ['xml', /^<\?xml/],
  ['json', /^[{[]/],
];

/** Guesses what a file is from its first bytes, so that an error can say so. */
export function fileKind(bytes: Uint8Array): FileKind {
  if (bytes.length === 0) return 'empty';
  const start = bytes.subarray(0, SNIFF_BYTES);
  const raw = String.fromCharCode(...start);
  const binary = binarySignatures.find(([, signature]) => signature.test(raw));
  if (binary) return binary[0];

  const encoding = raw.startsWith('\xff\xfe') ? 'utf-16le' : raw.startsWith('\xfe\xff') ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(start).trimStart();
  if (controlCharacter.test(text)) return 'unknown';
  return textSignatures.find(([, signature]) => signature.test(text))?.[0] ?? 'text';
}

export const GET_AGAIN = 'Download, copy or save it again';

/** What to do about a file of this kind, whichever format was wanted in its place. */
export const commonFixes: Partial<Record<FileKind, string>> = {
  empty: GET_AGAIN,
  gzip: 'Unpack it first',
  tar: 'Unpack it first',
  otherArchive: 'Unpack it first',
  html: 'A download probably saved an error or login page. Download it again from the direct link to the file',
  lfsPointer: 'Run `git lfs pull` in its repository to get the real file',
};

/** The words that complete "it is …". */
export function describeKind(kind: FileKind): string {
  return descriptions[kind];
}
