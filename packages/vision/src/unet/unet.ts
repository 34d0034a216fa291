import {
  type BatchNorm,
  check,
  Conv2d,
  init,
  Module,
  OnecycleError,
  type Recipe,
  recipeOf,
  Sequential,
  type Tensor,
  tidy,
} from '@onecycle/core';
import { pixelShuffle } from '@onecycle/ops';
import { visionPart } from '../identity.js';
import { ConvPair, encoderNorm, UpBlock, Upsample } from './decoder.js';
import type { EncoderShape } from './encoder-shape.js';

/** The shape of a U-Net's decoder. */
export interface UnetOptions {
  /** Smooths each step up, against a chequered pattern in the output. */
  readonly blur?: boolean;
  /** With `blur`, whether the last block is smoothed too; true by default. */
  readonly blurFinal?: boolean;
  /** Ends with a residual block that sees the image itself, which sharpens edges; true by default. */
  readonly lastCross?: boolean;
}

export const UNET_OPTIONS = ['blur', 'blurFinal', 'lastCross'] as const;

type UnetConfig = EncoderShape & UnetOptions & { readonly nOut: number };

/** From images of any size, `[n, h, w, nIn]`, to scores for each of their pixels, `[n, h, w, nOut]`. */
export class Unet extends Module {
  readonly norm: BatchNorm;
  readonly middle: ConvPair;
  readonly blocks: UpBlock[] = [];
  readonly up: Upsample | undefined;
  readonly cross: ConvPair | undefined;
  readonly last: Conv2d;
  readonly #config: Required<UnetConfig>;

  constructor(
    readonly encoder: Sequential,
    { nIn, nFeatures, skips, startsSmaller, nOut, blur = false, blurFinal = true, lastCross = true }: UnetConfig,
  ) {
    super();
    for (const [name, flag] of Object.entries({ startsSmaller, blur, blurFinal, lastCross })) check.boolean(name, flag);
    this.#config = { nIn, nFeatures, skips, startsSmaller, nOut, blur, blurFinal, lastCross };
    this.norm = encoderNorm(nFeatures);
    this.middle = new ConvPair(nFeatures, 2 * nFeatures, nFeatures);

    let width = nFeatures;
    for (const skip of check.list('skips', skips).toReversed()) {
      check.integer('The layer of a skip', skip.layer, { min: 0, max: encoder.layers.length - 1 });
      const isFinal = skip === skips[0];
      const block = new UpBlock(width, skip.channels, { blurs: blur && (blurFinal || !isFinal), narrows: isFinal });
      this.blocks.push(block);
      width = block.nOut;
    }
    this.up = startsSmaller ? new Upsample(width, width, false) : undefined;
    const nLast = check.integer('nIn', nIn) * Number(lastCross) + width;
    this.cross = lastCross ? new ConvPair(nLast, nLast, nLast) : undefined;
    this.last = new Conv2d(nLast, nOut, 1);
    this.last.bias?.initialize(init.normal(0, 0.01));
  }

  protected forward(images: Tensor): Tensor {
    const features = tidy(() => this.#enlarged(this.#decoded(images), images));
    return this.last.call(this.cross?.call(features, features) ?? features);
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(unetPart, this.#config, [this.encoder]);
  }

  #decoded(images: Tensor): Tensor {
    let x = images;
    const maps = this.encoder.layers.map((layer) => (x = layer.call(x)));
    const skips = this.#config.skips.map(({ layer }) => maps[layer]).reverse();
    return this.blocks.reduce((value, block, at) => block.call(value, skips[at]), this.middle.call(this.norm.call(x)));
  }

  /** At the images' size; and with their channels, if a last block is to see them. */
  #enlarged(x: Tensor, images: Tensor): Tensor {
    if (this.cross) return this.up?.call(x, images) ?? pixelShuffle(x, { scale: 1, skip: images });
    const [, height, width] = images.shape;
    return pixelShuffle(this.up?.call(x) ?? x, { scale: 1, size: [height, width] });
  }
}

export const unetPart = visionPart('Unet', (config: UnetConfig, [encoder]): Module => {
  if (encoder instanceof Sequential) return new Unet(encoder, config);
  throw new OnecycleError('BAD_OPTION', 'The encoder of a U-Net must be a Sequential.');
});
