import type { Module, Parameter } from '@onecycle/core';
import type { ImageStats } from '../transforms/normalize.js';

/** Where an architecture's pretrained weights are, and how they are laid out. They have PyTorch's names and layouts. */
export interface Pretrained {
  /** A repository on the Hugging Face hub with a `model.safetensors`. Without one, weights come from a file. */
  readonly repo?: string;
  /** The statistics that its inputs were normalized with. */
  readonly stats: ImageStats;
  /** The name of the convolution that reads the image. */
  readonly firstLayer: string;
  /** The name of the last, linear layer, which a body leaves out. */
  readonly classifier: string;
}

/** A family member that `visionLearner` can put a new head on. */
export interface Architecture<Body extends Module = Module> {
  readonly name: string;
  /** The channels of the body's output. */
  readonly nFeatures: number;
  readonly pretrained?: Pretrained;
  /** The layers that take `[n, h, w, nIn]` to `[n, h′, w′, nFeatures]`, with random weights. */
  body(nIn: number): Body;
  /** The body's parameter groups, first layers first. */
  split(body: Body): Parameter[][];
}
