import { check, OnecycleError } from '@onecycle/core';
import type { ImageOptions } from '../image/color.js';
import { Image } from '../image/image.js';

/** A file that cannot be used as an image. */
export interface BadImage {
  readonly path: string;
  /** The message of the error that reading it gives. */
  readonly reason: string;
}

const FILES_AT_ONCE = 4;

/** Decodes every file to its end, and lists those that fail, in their order. It changes no file. */
export async function verifyImages(paths: readonly string[], options: ImageOptions = {}): Promise<BadImage[]> {
  const reasons = new Map<string, string>();
  const queue = check.list('The paths of verifyImages', paths).values();
  const work = async (): Promise<void> => {
    for (const path of queue) {
      try {
        await (await Image.open(path, options)).resize(32).toArray();
      } catch (error) {
        if (!(error instanceof OnecycleError && error.code === 'BAD_FILE')) throw error;
        reasons.set(path, error.message);
      }
    }
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));
  return paths.flatMap((path) => {
    const reason = reasons.get(path);
    return reason === undefined ? [] : { path, reason };
  });
}
