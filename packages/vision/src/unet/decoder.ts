// The layers of a U-Net after its encoder.
import { BatchNorm, type Conv2d, init, type Initializer, Module, type Tensor, tidy } from '@onecycle/core';
import { pixelShuffle, rectify } from '@onecycle/ops';
import { blur } from '../models/averaging.js';
import { conv } from '../models/conv.js';

/** The pixels that one becomes. */
const SQUARE = 4;

/** Batch norm and ReLU, for what comes from the encoder. */
export function encoderNorm(nFeatures: number): BatchNorm {
  const norm = new BatchNorm(nFeatures, { relu: true });
  norm.bias.initialize(init.constant(1e-3));
  return norm;
}

/** Two 3×3 convolutions, each with a ReLU. `call(x, residual)` adds the residual before the second ReLU. */
export class ConvPair extends Module {
  readonly conv1: Conv2d;
  readonly conv2: Conv2d;

  constructor(nIn: number, nHidden: number, nOut: number) {
    super();
    [this.conv1, this.conv2] = [conv(nIn, nHidden, 3), conv(nHidden, nOut, 3)];
  }

  protected forward(x: Tensor, residual?: Tensor): Tensor {
    // Each sum is freed before the next is made, as these are the largest tensors of the model.
    const hidden = tidy(() => rectify(this.conv1.call(x)));
    return rectify(this.conv2.call(hidden), residual);
  }
}

/** ICNR (Aitken et al., 2017): the pixels of a square start with one filter, so the output has no chequered pattern. */
const sameInEachSquare: Initializer = ([, , nIn, nOut], random) => {
  const filters = init.kaimingNormal(nIn)([nIn, nOut / SQUARE], random);
  return new Float32Array(nIn * nOut).map((_, index) => filters[Math.floor(index / SQUARE)]);
};

/** Doubles the height and width. `call(x, skip)` then fits the result to the skip's size, and adds the skip's channels. */
export class Upsample extends Module {
  readonly conv: Conv2d;
  readonly #blurs: boolean;

  constructor(nIn: number, nOut: number, blurs: boolean) {
    super();
    this.conv = conv(nIn, nOut * SQUARE, 1);
    this.conv.weight.initialize(sameInEachSquare);
    this.#blurs = blurs;
  }

  protected forward(x: Tensor, skip?: Tensor): Tensor {
    const squares = this.conv.call(x);
    if (!this.#blurs) return pixelShuffle(squares, { relu: true, skip });
    return pixelShuffle(blur(pixelShuffle(squares, { relu: true })), { scale: 1, skip });
  }
}

/** One step up: `call(x, skip)` joins x, at twice its size, with the encoder's feature map of that size. */
export class UpBlock extends Module {
  readonly up: Upsample;
  readonly norm: BatchNorm;
  readonly convs: ConvPair;
  readonly nOut: number;

  constructor(nIn: number, nSkip: number, { blurs, narrows }: { blurs: boolean; narrows: boolean }) {
    super();
    const nUp = Math.floor(nIn / 2);
    this.nOut = narrows ? Math.floor((nUp + nSkip) / 2) : nUp + nSkip;
    this.up = new Upsample(nIn, nUp, blurs);
    this.norm = encoderNorm(nSkip);
    this.convs = new ConvPair(nUp + nSkip, this.nOut, this.nOut);
  }

  protected forward(x: Tensor, skip: Tensor): Tensor {
    return this.convs.call(this.up.call(x, this.norm.call(skip)));
  }
}
