import type { Module, Parameter } from '@onecycle/core';
import type { ImageStats } from '../transforms/normalize.js';

/** Where an architecture's pretrained weights are, and how they are laid out. They have PyTorch's names and layouts. */
export interface PretrainedSource {
  /** A repository on the Hugging Face hub with a `model.safetensors`. Without one, weights come from a file. */
  readonly repo?: string;
  /** The statistics that its inputs were normalized with. */
  readonly stats: ImageStats;
  /** The name of the convolution that reads the image. */
  readonly firstLayer: string;
  /** The name of the last, linear layer, which a body leaves out. */
  readonly classifier: string;
}

/** A kind of body, for `visionLearner` and `unetLearner` to put new layers on. Give the body a recipe, and it exports. */
export interface VisionArchitecture<Body extends Module = Module> {
  /** What messages call it. */
  readonly name: string;
  /** The channels of the body's output. */
  readonly nFeatures: number;
  /** Without it, a learner needs `{ pretrained: false }`. */
  readonly pretrained?: PretrainedSource;
  /** The layers that take `[n, h, w, nIn]` to `[n, h′, w′, nFeatures]`, with random weights. */
  body(nIn: number): Body;
  /** The body's parameter groups, first layers first. */
  split(body: Body): Parameter[][];
}
