import {
  BatchNorm,
  Conv2d,
  init,
  MaxPool2d,
  Module,
  type Recipe,
  recipeOf,
  Sequential,
  type Tensor,
} from '@onecycle/core';
import { visionPart } from '../identity.js';
import { imagenetStats } from '../transforms/normalize.js';
import type { VisionArchitecture } from './architecture.js';
import { type BodyConfig, featuresOf, stagesOf, STEM_WIDTH } from './stages.js';

// The layers have the names that they have in PyTorch's and timm's weight files.

function conv(nIn: number, nOut: number, size: number, stride = 1): Conv2d {
  const layer = new Conv2d(nIn, nOut, size, { stride, padding: Math.floor(size / 2), bias: false });
  layer.weight.initialize(init.kaimingNormal(nOut * size * size));
  return layer;
}

const normWithRelu = (nFeatures: number): BatchNorm => new BatchNorm(nFeatures, { relu: true });

/** Brings a block's input to the shape of its output, where they differ. */
function shortcut(nIn: number, nOut: number, stride: number): Module | undefined {
  return nIn === nOut && stride === 1 ? undefined : new Sequential([conv(nIn, nOut, 1, stride), new BatchNorm(nOut)]);
}

/** Two 3×3 convolutions, added to the input. */
class BasicBlock extends Module {
  readonly conv1: Conv2d;
  readonly bn1: BatchNorm;
  readonly conv2: Conv2d;
  readonly bn2: BatchNorm;
  readonly downsample: Module | undefined;

  constructor(nIn: number, width: number, stride: number) {
    super();
    [this.conv1, this.bn1] = [conv(nIn, width, 3, stride), normWithRelu(width)];
    [this.conv2, this.bn2] = [conv(width, width, 3), normWithRelu(width)];
    this.downsample = shortcut(nIn, width, stride);
  }

  protected forward(x: Tensor): Tensor {
    const hidden = this.bn1.call(this.conv1.call(x));
    return this.bn2.call(this.conv2.call(hidden), this.downsample?.call(x) ?? x);
  }
}

/** A 3×3 convolution between two 1×1 that narrow and widen the channels, added to the input. */
class Bottleneck extends Module {
  static readonly expansion = 4;
  readonly conv1: Conv2d;
  readonly bn1: BatchNorm;
  readonly conv2: Conv2d;
  readonly bn2: BatchNorm;
  readonly conv3: Conv2d;
  readonly bn3: BatchNorm;
  readonly downsample: Module | undefined;

  constructor(nIn: number, width: number, stride: number) {
    super();
    const nOut = width * Bottleneck.expansion;
    [this.conv1, this.bn1] = [conv(nIn, width, 1), normWithRelu(width)];
    [this.conv2, this.bn2] = [conv(width, width, 3, stride), normWithRelu(width)];
    [this.conv3, this.bn3] = [conv(width, nOut, 1), normWithRelu(nOut)];
    this.downsample = shortcut(nIn, nOut, stride);
  }

  protected forward(x: Tensor): Tensor {
    const narrowed = this.bn1.call(this.conv1.call(x));
    const hidden = this.bn2.call(this.conv2.call(narrowed));
    return this.bn3.call(this.conv3.call(hidden), this.downsample?.call(x) ?? x);
  }
}

/** A ResNet up to its last feature map, which has a 32nd of the input's height and width. */
class ResNetBody extends Sequential {
  readonly #config: BodyConfig;

  constructor({ depth, nIn }: BodyConfig) {
    const stem = {
      conv1: conv(nIn, STEM_WIDTH, 7, 2),
      bn1: normWithRelu(STEM_WIDTH),
      maxpool: new MaxPool2d(3, { stride: 2, padding: 1 }),
    };
    const [layer1, layer2, layer3, layer4] = stagesOf(
      depth,
      (channels, width, expansion, stride) => new (expansion === 1 ? BasicBlock : Bottleneck)(channels, width, stride),
    );
    super({ ...stem, layer1, layer2, layer3, layer4 });
    this.#config = { depth, nIn };
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(resNetPart, this.#config);
  }
}

export const resNetPart = visionPart('ResNetBody', (config: BodyConfig): Module => new ResNetBody(config));

function resnet(depth: BodyConfig['depth']): VisionArchitecture<Sequential> {
  return {
    name: `resnet${depth}`,
    nFeatures: featuresOf(depth),
    pretrained: { repo: `timm/resnet${depth}.a1_in1k`, stats: imagenetStats, firstLayer: 'conv1', classifier: 'fc' },
    body: (nIn) => new ResNetBody({ depth, nIn }),
    // The stem with the first two stages, and the last two stages.
    split: ({ layers }) =>
      [layers.slice(0, -2), layers.slice(-2)].map((group) => group.flatMap((layer) => layer.parameters())),
  };
}

/** ResNet-18, with timm's ImageNet weights. */
export const resnet18 = resnet(18);
/** ResNet-34, with timm's ImageNet weights. */
export const resnet34 = resnet(34);
/** ResNet-50, with timm's ImageNet weights. */
export const resnet50 = resnet(50);
/** ResNet-101, with timm's ImageNet weights. */
export const resnet101 = resnet(101);
/** ResNet-152, with timm's ImageNet weights. */
export const resnet152 = resnet(152);
