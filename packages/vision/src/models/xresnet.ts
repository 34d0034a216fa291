import { BatchNorm, init, MaxPool2d, Module, type Recipe, recipeOf, Sequential, type Tensor } from '@onecycle/core';
import { visionPart } from '../identity.js';
import { imagenetStats } from '../transforms/normalize.js';
import type { VisionArchitecture } from './architecture.js';
import { halve } from './averaging.js';
import { conv } from './conv.js';
import { type BodyConfig, featuresOf, stagesOf, STEM_WIDTH } from './stages.js';

// The ResNet of "Bag of Tricks for Image Classification with Convolutional Neural Networks" (He et al., 2018).
// The layers have the names that they have in the weights of fastai's, which are mostly their positions.

/** A convolution and its batch norm. `call(x, residual)` adds the residual before the ReLU. */
class ConvNorm extends Module {
  readonly 0: Module;
  readonly 1: BatchNorm;

  constructor(nIn: number, nOut: number, size: number, { stride = 1, relu = true } = {}) {
    super();
    this[0] = conv(nIn, nOut, size, { stride, bias: false });
    this[1] = new BatchNorm(nOut, { relu });
  }

  protected forward(x: Tensor, ...residual: Tensor[]): Tensor {
    return this[1].call(this[0].call(x), ...residual);
  }
}

class Halve extends Module {
  protected forward(x: Tensor): Tensor {
    return halve(x);
  }
}

/** A residual block whose shortcut averages where a ResNet's would skip three pixels of four. */
class Block extends Module {
  readonly convpath: ConvNorm[];
  readonly idpath: Module[];

  constructor(nIn: number, width: number, expansion: number, stride: number) {
    super();
    const nOut = width * expansion;
    this.convpath =
      expansion === 1
        ? [new ConvNorm(nIn, width, 3, { stride }), new ConvNorm(width, nOut, 3)]
        : [new ConvNorm(nIn, width, 1), new ConvNorm(width, width, 3, { stride }), new ConvNorm(width, nOut, 1)];
    this.idpath = [
      stride === 1 ? [] : new Halve(),
      nIn === nOut ? [] : new ConvNorm(nIn, nOut, 1, { relu: false }),
    ].flat();
    // So the block starts as its shortcut alone, and a deep model trains like a shallow one at first.
    this.convpath.at(-1)?.[1].weight.initialize(init.constant(0));
  }

  protected forward(x: Tensor): Tensor {
    const through = (layers: readonly Module[]): Tensor => layers.reduce((value, layer) => layer.call(value), x);
    const last = this.convpath[this.convpath.length - 1];
    return last.call(through(this.convpath.slice(0, -1)), through(this.idpath));
  }
}

const STEM_WIDTHS = [32, 32, STEM_WIDTH];

/** An XResNet up to its last feature map, which has a 32nd of the input's height and width. */
class XResNetBody extends Sequential {
  readonly #config: BodyConfig;

  constructor({ depth, nIn }: BodyConfig) {
    const stem = STEM_WIDTHS.map((width, at) =>
      at === 0 ? new ConvNorm(nIn, width, 3, { stride: 2 }) : new ConvNorm(STEM_WIDTHS[at - 1], width, 3),
    );
    const stages = stagesOf(depth, (...sizes) => new Block(...sizes));
    super([...stem, new MaxPool2d(3, { stride: 2, padding: 1 }), ...stages]);
    this.#config = { depth, nIn };
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(xResNetPart, this.#config);
  }
}

export const xResNetPart = visionPart('XResNetBody', (config: BodyConfig): Module => new XResNetBody(config));

function xresnet(depth: BodyConfig['depth']): VisionArchitecture<Sequential> {
  return {
    name: `xresnet${depth}`,
    nFeatures: featuresOf(depth),
    pretrained: { stats: imagenetStats, firstLayer: '0.0', classifier: '11' },
    body: (nIn) => new XResNetBody({ depth, nIn }),
    split: ({ layers }) =>
      [layers.slice(0, STEM_WIDTHS.length), layers.slice(STEM_WIDTHS.length)].map((group) =>
        group.flatMap((layer) => layer.parameters()),
      ),
  };
}

/** fastai's XResNet-18, to train from scratch. */
export const xresnet18 = xresnet(18);
/** fastai's XResNet-34, to train from scratch. */
export const xresnet34 = xresnet(34);
/** fastai's XResNet-50, to train from scratch. */
export const xresnet50 = xresnet(50);
/** fastai's XResNet-101, to train from scratch. */
export const xresnet101 = xresnet(101);
/** fastai's XResNet-152, to train from scratch. */
export const xresnet152 = xresnet(152);
