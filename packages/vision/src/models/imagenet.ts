import { AdaptiveAvgPool2d, check, Flatten, Linear, loadWeights, ready, Sequential } from '@onecycle/core';
import type { VisionArchitecture } from './architecture.js';
import { readPretrained, type PretrainedWeightsOptions } from './pretrained.js';
import { Standardize } from './standardize.js';

const IMAGENET_CLASSES = 1000;

/** The whole pretrained model, in eval mode: from `[n, h, w, 3]` values between 0 and 1 to the logits of ImageNet's classes. */
export async function imagenetModel(
  arch: VisionArchitecture,
  options: PretrainedWeightsOptions = {},
): Promise<Sequential> {
  check.options('imagenetModel', options, ['weights']);
  const { stats, source, ...weights } = await readPretrained(arch, options, 3);
  const [body, classifier] = [arch.body(3), new Linear(arch.nFeatures, IMAGENET_CLASSES)];
  loadWeights(body, weights.body, { source });
  loadWeights(classifier, weights.last, { source });
  await ready();
  const head = new Sequential([new AdaptiveAvgPool2d(), new Flatten(), classifier]);
  return new Sequential({ normalize: new Standardize(stats), body, head }).eval();
}
