import { platform } from '#platform';
import { OnecycleError, quote } from '@onecycle/core';
import type { Coding } from './coding.js';
import { type Grid, Mask, type MaskArray, type MaskSource } from './mask.js';
import { badMask, type StoredMask } from './mask-file.js';

export async function openMask(source: MaskSource, coding: Coding): Promise<Mask> {
  const name = typeof source === 'string' ? `The mask ${quote(source)}` : 'The mask';
  const stored: StoredMask =
    typeof source === 'string' || source instanceof Uint8Array
      ? await platform.readMask(source, name)
      : { ...gridOf(source), holds: 'numbers' };
  return new Mask(name, coding.classesOf(name, stored));
}

function gridOf(array: Partial<MaskArray> | null | undefined): Grid {
  const { data, shape } = array ?? {};
  if (!data || !shape) {
    const forms = "a path, a file's bytes, or { data, shape: [height, width] }";
    throw new OnecycleError('BAD_LABEL', `A mask is ${forms}, but this is ${quote(array)}. Check getY.`);
  }
  const [height, width] = shape;
  if (shape.length !== 2 || data.length !== height * width || data.length === 0)
    throw badMask('The mask', `has ${data.length} values and the shape ${quote(shape)}, and needs [height, width].`);
  const whole = new Int32Array(data);
  const odd = whole.findIndex((value, at) => value !== data[at]);
  if (odd >= 0) throw badMask('The mask', `holds ${data[odd]}, which is not the number of a class. Round its values.`);
  return { data: whole, width, height };
}

/** A mask, such as a prediction's, as a PNG whose palette indices are its classes; past 256 of them, as 16-bit grey. */
export async function maskToPng(mask: MaskArray): Promise<Uint8Array> {
  const grid = gridOf(mask);
  const stray = grid.data.find((id) => id < 0 || id > 65535);
  if (stray !== undefined) throw badMask('The mask', `holds ${stray}, and a PNG holds 0 to 65,535. Replace it first.`);
  return platform.writeMask(grid);
}
