import type { FileHandle } from 'node:fs/promises';
import { fileKind, SNIFF_BYTES } from '../file-kind.js';
import { readBuffer } from '../files.js';
import { isLegacyTorchFile } from '../torch/legacy.js';
import { Cursor } from './cursor.js';
import { decompress } from './decompress.js';
import { MAX_PICKLE_BYTES } from './limits.js';
import { toPlain } from './plain.js';
import { foreign, pickleTooLarge, Problem } from './problems.js';
import { unpickle } from './unpickle.js';
import type { PickledValue } from './value.js';

export async function readPlainPickle(file: FileHandle, size: number): Promise<PickledValue> {
  // Of a file that is too large, enough to say what it is.
  const tooLarge = size > MAX_PICKLE_BYTES;
  const stored = await readBuffer(file, 0, tooLarge ? SNIFF_BYTES : size);
  const bytes = tooLarge ? stored : await decompress(stored);
  if (isLegacyTorchFile(bytes)) throw new Problem('torch.save wrote it, so it is no plain pickle. Use readTorchFile');
  try {
    if (tooLarge) throw pickleTooLarge();
    return toPlain(unpickle(new Cursor(bytes)));
  } catch (error) {
    throw error instanceof Problem && !looksPickled(bytes) ? foreign(bytes, 'a pickle') : error;
  }
}

/** Protocols 0 and 1 have no signature, but mostly begin with a list, a dict, or a name that is then remembered. */
function looksPickled(bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, SNIFF_BYTES);
  return fileKind(bytes.subarray(0, 9)) === 'pickle' || /^(\([ld]p\d|[\]}]q|(c|\(i).+\n.+\n(p\d|q))/.test(start);
}
