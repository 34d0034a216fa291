/** Without the tensors' values, which torch.save keeps outside the pickle. */
export const MAX_PICKLE_BYTES = 2 ** 26;
/** Enough for the largest pickle. Each block costs megabytes to set up, however little it holds. */
export const MAX_BZIP2_BLOCKS = 1000;
/** Room for a million words, or some 80,000 tensors. A value that is shared counts each time that it is used. */
export const MAX_VALUES = 2_000_000;
/** Long text counts as many values, so that sharing it cannot stand for gigabytes. */
export const CHARACTERS_PER_VALUE = 64;
/** One text or byte string. Undoing its escapes takes many times its size in memory. */
export const MAX_TEXT_BYTES = 2 ** 22;
export const MAX_DEPTH = 100;
export const MAX_INTEGER_BYTES = 256;
/** V8 hashes longer strings by their length alone, so a Map of them takes quadratic time. */
export const MAX_KEY_LENGTH = 16_000;

export const MAX_ZIP_ENTRIES = 100_000;
export const MAX_DIMENSIONS = 64;
/** The longest Uint8Array in Node 20. */
export const MAX_STORAGE_BYTES = 2 ** 32 - 1;

/** The most that a torch.save file may unpack to. PyTorch does not compress, but reads a file that was zipped again. */
export function maxUnpackedBytes(fileBytes: number): number {
  return 16 * fileBytes + 2 ** 26;
}

/** The most that the distinct views of a file's storages may add up to. */
export function maxViewedElements(storedElements: number): number {
  return 4 * storedElements + 2 ** 24;
}
