import { platform } from '#platform';
import { check, type HostArray, OnecycleError, quote, ready, type Size, type Tensor, toTensor } from '@onecycle/core';
import { type ImageOptions, imageSettings } from './color.js';
import { type Box, scaledBox, toDimensions, type View, wholeOf } from './geometry.js';
import type { Picture } from './picture.js';
import { resample } from './resample.js';
import { afterCrop, afterResize, asOriginal, traced, traceOf } from './trace.js';

/** A path (in a browser, a URL), the bytes of an image file, or an image that is open already. */
export type ImageSource = string | Uint8Array | Blob | Image;

/** For a picture that this package has opened itself. */
export let imageOf: (picture: Picture) => Image;

/**
 * An upright image. Crops and resizes are only noted, and are done in one step, from the original, when the pixels are
 * asked for. So they are cheap, and lose no quality along the way.
 */
export class Image {
  readonly #picture: Picture;
  readonly #view: View;

  static {
    imageOf = (picture) => new Image(picture);
  }

  private constructor(picture: Picture, view: View = { ...wholeOf(picture), box: wholeOf(picture) }) {
    this.#picture = picture;
    this.#view = view;
  }

  /** Reads a file's header. An `Image` that came from a file takes on the options; one made of an array stays as it is. */
  static async open(source: ImageSource, options: ImageOptions = {}): Promise<Image> {
    const settings = imageSettings('Image.open', options);
    if (source instanceof Image)
      return asOriginal(new Image(source.#picture.withSettings?.(settings) ?? source.#picture, source.#view));
    const file = source instanceof Blob ? new Uint8Array(await source.arrayBuffer()) : source;
    if (typeof file === 'string' || file instanceof Uint8Array)
      return asOriginal(new Image(await platform.openPicture(file, settings)));
    throw new OnecycleError(
      'BAD_DATA',
      `An image is a path, or a file's bytes in a Uint8Array or Blob, but this is ${quote(source)}.`,
    );
  }

  /** From `[height, width, channels]` floats between 0 and 1, or bytes from 0 to 255, with any number of channels. */
  static fromArray({
    data,
    shape,
  }: Pick<HostArray, 'shape'> & { data: HostArray['data'] | Uint8Array | Uint8ClampedArray }): Image {
    const areBytes = data instanceof Uint8Array || data instanceof Uint8ClampedArray;
    const array = { data: areBytes ? Float32Array.from(data, (byte) => byte / 255) : data, shape };
    const [height, width, channels] = array.shape;
    if (array.shape.length !== 3 || array.data.length !== height * width * channels || array.data.length === 0) {
      const found = `${array.data.length} values and the shape ${quote(array.shape)}`;
      throw new OnecycleError(
        'BAD_SHAPE',
        `An image needs the shape [height, width, channels] and as many values, but has ${found}.`,
      );
    }
    return new Image({ width, height, channels, render: (view) => Promise.resolve(resample(array, view)) });
  }

  /** In pixels, after the crops and resizes so far. */
  get width(): number {
    return this.#view.width;
  }

  /** In pixels, after the crops and resizes so far. */
  get height(): number {
    return this.#view.height;
  }

  /** 3 for `rgb`, 1 for `grey` and 4 for `rgba`; or as many as its array had. */
  get channels(): number {
    return this.#picture.channels;
  }

  /** A part of the image, which the box must lie within. */
  crop(box: Box): Image {
    const width = check.integer('The width of a crop', box.width, { max: this.width });
    const height = check.integer('The height of a crop', box.height, { max: this.height });
    check.integer('The left of a crop', box.left, { min: 0, max: this.width - width });
    check.integer('The top of a crop', box.top, { min: 0, max: this.height - height });
    const shown = this.#view.box;
    const part = scaledBox(box, shown.width / this.width, shown.height / this.height);
    const view = { width, height, box: { ...part, left: shown.left + part.left, top: shown.top + part.top } };
    return traced(new Image(this.#picture, view), afterCrop(this, box));
  }

  /** Stretches the image to a square, or to `[height, width]`. */
  resize(size: Size): Image {
    const view = { ...toDimensions('The size of an image', size), box: this.#view.box };
    return traced(new Image(this.#picture, view), afterResize(this, view));
  }

  /** Other values for the same pixels, in any number of channels. Unlike `fromArray`, it keeps a mask in its place. */
  withPixels(pixels: Parameters<typeof Image.fromArray>[0]): Image {
    const image = Image.fromArray(pixels);
    if (image.width === this.width && image.height === this.height) return traced(image, traceOf(this));
    const found = `withPixels needs the image's own size, ${this.width}×${this.height}, but got ${image.width}×${image.height}.`;
    throw new OnecycleError('BAD_SHAPE', `${found} Change the size with crop or resize.`);
  }

  /** The pixels, as `[height, width, channels]` floats from 0 to 1. */
  toArray(): Promise<HostArray> {
    return this.#picture.render(this.#view);
  }

  /** `toArray` as a tensor, which is yours to dispose. */
  async toTensor(): Promise<Tensor> {
    await ready();
    return toTensor(await this.toArray());
  }

  /** Its width, height and channels, as messages show them. */
  toString(): string {
    return `Image ${this.width}×${this.height}×${this.channels}`;
  }
}
