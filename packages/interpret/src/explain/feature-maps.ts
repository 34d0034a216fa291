import {
  AdaptiveAvgPool2d,
  AdaptiveConcatPool2d,
  AdaptiveMaxPool2d,
  type Module,
  OnecycleError,
  quote,
  quoteSome,
  type Tensor,
} from '@onecycle/core';
import type { Subject } from '../items/subject.js';

/** An output of a layer that has the form `[1, height, width, channels]`. */
export interface FeatureMap {
  readonly layer: string;
  /** How many calls of layers ended before this one, which tells apart the uses of a shared layer. */
  readonly call: number;
  readonly height: number;
  readonly width: number;
  /** Whether it goes straight into a pooling over all of its places. */
  isPooled: boolean;
}

type Watcher = (seen: { layer: string; call: number; module: Module; output: Tensor }) => Tensor | undefined;

/** A smaller map says next to nothing about where. A ResNet ends in 1×1 on 28 pixels, and in 2×2 on 64. */
const SMALLEST_SIDE = 4;
const GLOBAL_POOLS = [AdaptiveAvgPool2d, AdaptiveConcatPool2d, AdaptiveMaxPool2d];

/** Runs the model while `watcher` sees, and may replace, the output of every layer. */
export function runWatched(subject: Subject, x: Tensor, watcher: Watcher): Tensor {
  let call = 0;
  const hooks = [...subject.model.namedModules()].map(([layer, module]) =>
    module.onForward(({ output }) => watcher({ layer, call: call++, module, output })),
  );
  try {
    return subject.run(x);
  } finally {
    for (const hook of hooks) hook.dispose();
  }
}

/** The named layer's map; or else the last that is large enough, if there is any. */
export function chooseMap(subject: Subject, x: Tensor, wanted: string | undefined): FeatureMap | undefined {
  const maps: FeatureMap[] = [];
  runWatched(subject, x, ({ layer, call, module, output: { shape } }) => {
    const previous = maps.at(-1);
    if (previous?.call === call - 1 && GLOBAL_POOLS.some((Pool) => module instanceof Pool)) previous.isPooled = true;
    if (shape.length === 4) maps.push({ layer, call, height: shape[1], width: shape[2], isPooled: false });
    return undefined;
  });
  const sideOf = ({ height, width }: FeatureMap): number => Math.min(height, width);
  if (wanted === undefined)
    return maps.findLast((map) => sideOf(map) >= SMALLEST_SIDE) ?? maps.findLast((map) => sideOf(map) > 1);

  const named = maps.findLast(({ layer }) => layer === wanted);
  if (named) return named;
  const names = new Set(maps.map(({ layer }) => layer).reverse());
  const choices = names.size > 0 ? `From the last, those that do are ${quoteSome(names, 12)}.` : 'None does.';
  throw new OnecycleError('BAD_OPTION', `The model has no layer ${quote(wanted)} that gives a feature map. ${choices}`);
}
