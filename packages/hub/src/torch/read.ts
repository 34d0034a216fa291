import type { FileHandle } from 'node:fs/promises';
import { quote } from '../errors.js';
import { fileKind, SNIFF_BYTES } from '../file-kind.js';
import { readBuffer } from '../files.js';
import { findTensors, toPlain } from '../pickle/plain.js';
import { foreign, Problem } from '../pickle/problems.js';
import type { PickledValue } from '../pickle/value.js';
import type { StoredTensor } from '../safetensors/format.js';
import type { TorchContents } from './contents.js';
import { isLegacyTorchFile, openLegacy } from './legacy.js';
import { TensorRecord } from './records.js';
import { loadTensors } from './tensors.js';

export async function readWhole(file: FileHandle, size: number, path: string): Promise<PickledValue> {
  const contents = await open(file, size);
  return toPlain(contents.root, await loadTensors(findTensors(contents.root), contents, path));
}

export async function readWeights(file: FileHandle, size: number, path: string): Promise<Map<string, StoredTensor>> {
  const contents = await open(file, size);
  const weights = stateDictIn(contents.root);
  const tensors = await loadTensors(findTensors(weights), contents, path);
  return toPlain(weights, tensors) as Map<string, StoredTensor>;
}

async function open(file: FileHandle, size: number): Promise<TorchContents> {
  const start = await readBuffer(file, 0, SNIFF_BYTES);
  if (isLegacyTorchFile(start)) return openLegacy(file, size);
  if (fileKind(start) !== 'zip') throw foreign(start, 'a file from torch.save');
  const { openZip } = await import('./zip.js');
  return openZip(file, size);
}

function stateDictIn(root: unknown): Map<string, TensorRecord> {
  const noWeights = (reason: string): Problem =>
    new Problem(
      `it has no state dict, alone or under "model" or "state_dict": ${reason}. Look into it with readTorchFile`,
    );
  if (!(root instanceof Map)) throw noWeights('it is not a dict');
  const inner: unknown = ['model', 'state_dict']
    .map((key): unknown => root.get(key))
    .find((value) => value instanceof Map);
  const dict = (inner ?? root) as Map<unknown, unknown>;
  if (dict.size === 0) throw noWeights('the dict is empty');
  for (const [name, value] of dict) {
    if (typeof name !== 'string') throw noWeights('a key is not text');
    if (!(value instanceof TensorRecord)) throw noWeights(`${quote(name)} is not a tensor`);
  }
  return dict as Map<string, TensorRecord>;
}
