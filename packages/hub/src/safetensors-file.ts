import type { FileHandle } from 'node:fs/promises';
import { checkText } from './options.js';
import { explainSystemError, HubError } from './errors.js';
import { SNIFF_BYTES } from './file-kind.js';
import { readRange, withGivenFile, writeAt } from './files.js';
import { decodeTensor } from './safetensors/decode.js';
import { encodeSafetensors } from './safetensors/encode.js';
import {
  LENGTH_BYTES,
  type SafetensorsContents,
  type SafetensorsInput,
  type StoredTensor,
} from './safetensors/format.js';
import { findHeaderEnd, parseHeader, type Header } from './safetensors/header.js';
import { writeAtomically } from './temporary.js';

/** Reads a safetensors file, as `decodeSafetensors` does. No tensor is read until the header has been checked. */
export async function readSafetensors(path: string): Promise<SafetensorsContents> {
  checkText('path', path, 'the path of a safetensors file');
  return withGivenFile(path, async (file, { size }) => {
    const { entries, metadata } = await readHeader(file, size, path);
    const tensors = new Map<string, StoredTensor>();
    for (const entry of entries) {
      const bytes = await readRange(file, entry.begin, entry.end);
      if (bytes.length < entry.end - entry.begin) {
        throw new HubError('BAD_SAFETENSORS', `${path} shrank while it was read. Wait for its writer to finish.`);
      }
      tensors.set(entry.name, decodeTensor(entry, bytes, path));
    }
    return { tensors, metadata };
  });
}

export async function readHeader(file: FileHandle, size: number, source: string): Promise<Header> {
  const end = findHeaderEnd(await readRange(file, 0, SNIFF_BYTES), size, source);
  return parseHeader(await readRange(file, LENGTH_BYTES, end), size, source);
}

/** Writes a safetensors file and its parent folders. If that fails, whatever was at `path` stays as it was. */
export async function writeSafetensors(path: string, contents: SafetensorsInput): Promise<void> {
  checkText('path', path, 'the path of the file to write');
  // Copied before the first await, so training may go on changing the arrays.
  const bytes = encodeSafetensors(contents);
  try {
    await writeAtomically(path, (file) => writeAt(file, bytes, 0));
  } catch (error) {
    throw explainSystemError(error, `write ${path}`, 'Choose a folder that is writable and has room.');
  }
}
