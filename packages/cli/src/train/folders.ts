import { parentLabel } from '@onecycle/core';
import { basename, dirname } from 'node:path';

/** Says so if the validation files are all those of one folder, and none of the training files is there. */
export function byFolder({ train, valid }: Record<'train' | 'valid', readonly string[]>): string | undefined {
  const setOf = (file: string): string => dirname(dirname(file));
  const sets = new Set(valid.map(setOf));
  if (sets.size !== 1 || train.some((file) => sets.has(setOf(file)))) return undefined;
  return `from the folder ${basename(setOf(valid[0]))}`;
}

export const folderLabels = (files: readonly string[]): string[] => files.map((file) => parentLabel(file));
