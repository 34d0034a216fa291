import { check, listOf, numbers, type Rule, rule, whole } from '../options.js';

/** An image, or heat to lay over one. */
export interface Pixels {
  /** From 0 to 1, row after row. Values beyond are clamped, and NaN is 0. */
  readonly data: ArrayLike<number>;
  /** `[height, width]`, or `[height, width, channels]`: grey, grey and alpha, RGB or RGBA. */
  readonly shape: readonly number[];
}

const dataAndShape = rule('an object with data and shape', (value) => typeof value === 'object' && value !== null);

function pixelsWith(mostChannels: number, expected: string): Rule {
  return (value, name) => {
    dataAndShape(value, name);
    const { data, shape } = value as Pixels;
    listOf(whole(1))(shape, `${name}.shape`);
    const [height, width, channels = 1] = shape;
    const written = `[${shape.join(', ')}]`;
    check(
      [2, 3].includes(shape.length) && channels <= mostChannels,
      `${name}.shape must be ${expected}, not ${written}.`,
    );
    numbers(data, `${name}.data`);
    const count = height * width * channels;
    check(data.length === count, `${name}.data has ${data.length} values, but its shape ${written} needs ${count}.`);
    const bytes = (data instanceof Uint8Array || data instanceof Uint8ClampedArray) && data.some((byte) => byte > 1);
    check(!bytes, `${name}.data must run from 0 to 1. Divide its bytes by 255.`);
  };
}

export const image = pixelsWith(4, '[height, width, channels], with 1 to 4 channels');
export const heat = pixelsWith(1, '[height, width]');
