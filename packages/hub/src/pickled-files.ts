import type { FileHandle } from 'node:fs/promises';
import { checkText } from './options.js';
import { withGivenFile } from './files.js';
import type { PickledValue } from './pickle/value.js';
import type { StoredTensor } from './safetensors/format.js';

/**
 * Reads a file from torch.save, in the zip format or the older one, as data: nothing that it names is run.
 * Tensors that share memory in PyTorch may share it here, so copy one before you change it.
 */
export async function readTorchFile(path: string): Promise<PickledValue> {
  const { readWhole } = await import('./torch/read.js');
  return reading(path, (file, size) => readWhole(file, size, path));
}

/**
 * The weights in a torch.save file, in its order: a state dict itself, or the one under `model` (as in fastai's
 * checkpoints) or `state_dict`. Other tensors, such as an optimizer's, are not read. Tied weights share their `data`.
 */
export async function readTorchWeights(path: string): Promise<Map<string, StoredTensor>> {
  const { readWeights } = await import('./torch/read.js');
  return reading(path, (file, size) => readWeights(file, size, path));
}

/** Reads a plain pickle of protocol 0 to 5, such as fastai's word list, as data. It may be in gzip or bzip2. */
export async function readPickle(path: string): Promise<PickledValue> {
  const { readPlainPickle } = await import('./pickle/read.js');
  return reading(path, readPlainPickle);
}

async function reading<T>(path: string, read: (file: FileHandle, size: number) => Promise<T>): Promise<T> {
  checkText('path', path, 'the path of a file');
  try {
    return await withGivenFile(path, (file, { size }) => read(file, size));
  } catch (error) {
    const { Problem } = await import('./pickle/problems.js');
    throw error instanceof Problem ? error.in(path) : error;
  }
}
