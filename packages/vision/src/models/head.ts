import {
  AdaptiveAvgPool2d,
  AdaptiveConcatPool2d,
  BatchNorm,
  check,
  Flatten,
  init,
  LinBnDrop,
  Linear,
  type Module,
  ReLU,
  Sequential,
  SigmoidRange,
} from '@onecycle/core';

/** The shape of the head that `createHead` and `visionLearner` make. */
export interface HeadOptions {
  /** The sizes of the hidden layers; by default one of 512. */
  readonly linFtrs?: readonly number[];
  /** Dropout before the last layer, and half of it before the others; by default 0.5. Or one value for each layer. */
  readonly ps?: number | readonly number[];
  /** Pools by both maximum and average; true by default. */
  readonly concatPool?: boolean;
  /** Has batch norm before the first layer too; true by default. */
  readonly firstBn?: boolean;
  /** Has batch norm after the last layer. */
  readonly bnFinal?: boolean;
  /** Keeps the outputs between these bounds. */
  readonly yRange?: readonly [low: number, high: number];
}

export const HEAD_OPTIONS = ['linFtrs', 'ps', 'concatPool', 'firstBn', 'bnFinal', 'yRange'] as const;

/** New layers that take a feature map, `[n, h, w, nFeatures]`, to `[n, nOut]`. */
export function createHead(nFeatures: number, nOut: number, options: HeadOptions = {}): Sequential {
  check.options('createHead', options, HEAD_OPTIONS);
  const { linFtrs = [512], ps = 0.5, concatPool = true, firstBn = true, bnFinal = false, yRange } = options;
  const sizes = [concatPool ? 2 * nFeatures : nFeatures, ...check.list('linFtrs', linFtrs), nOut];
  const dropouts = typeof ps === 'number' ? [...linFtrs.map(() => ps / 2), ps] : check.list('ps', ps);
  check.oneOf('The length of ps', dropouts.length, [linFtrs.length + 1]);

  const layers: Module[] = [concatPool ? new AdaptiveConcatPool2d() : new AdaptiveAvgPool2d(), new Flatten()];
  dropouts.forEach((p, index) => {
    const act = index < linFtrs.length ? new ReLU() : undefined;
    layers.push(new LinBnDrop(sizes[index], sizes[index + 1], { bn: index > 0 || firstBn, p, act }));
  });
  if (bnFinal) layers.push(new BatchNorm(nOut, { momentum: 0.01 }));
  if (yRange) layers.push(new SigmoidRange(check.list('yRange', yRange)[0], yRange[1]));

  const head = new Sequential(layers);
  for (const layer of head.namedModules().values()) {
    if (!(layer instanceof Linear)) continue;
    layer.weight.initialize(init.kaimingNormal(layer.nIn));
    layer.bias?.initialize(init.constant(0));
  }
  return head;
}
