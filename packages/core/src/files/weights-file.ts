import type { Weights } from '../layers/weights.js';
import { check } from '../support/check.js';
import { WEIGHTS } from './export.js';
import { damaged, isRecord, readModelFile, underPrefix, withPrefix, writeModelFile } from './model-file.js';

/** Part of a model, such as an encoder, with what a plugin must know to use it again. */
export interface WeightsFile {
  readonly weights: Weights;
  /** Plain JSON data. What is read comes from a file, so check it. */
  readonly info: Readonly<Record<string, unknown>>;
}

/** Writes weights as a model file: atomically, and with a checksum. */
export function writeWeightsFile(path: string, { weights, info }: WeightsFile): Promise<void> {
  return writeModelFile(path, { manifest: { kind: 'weights', info }, tensors: new Map(withPrefix(WEIGHTS, weights)) });
}

/** The weights in any model file. Those of an export or a checkpoint have no `info`. */
export async function readWeightsFile(path: string): Promise<WeightsFile> {
  const { manifest, tensors } = await readModelFile(check.path('The file to load', path), path);
  const { info = {} } = manifest;
  if (!isRecord(info)) throw damaged(path, 'what it says about its weights is malformed');
  return { weights: underPrefix(WEIGHTS, tensors), info };
}
