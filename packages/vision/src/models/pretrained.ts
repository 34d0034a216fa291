import { platform } from '#platform';
import { fromPyTorch, type HostArray, OnecycleError, team, type Weights } from '@onecycle/core';
import type { ImageStats } from '../transforms/normalize.js';
import type { VisionArchitecture, PretrainedSource } from './architecture.js';

/** Where pretrained weights come from. */
export interface PretrainedWeightsOptions {
  /** A local safetensors or `.pth` file with PyTorch's names and layouts, to use instead of the hub's. */
  readonly weights?: string | undefined;
}

export interface PretrainedWeights extends PretrainedSource {
  readonly source: string;
  readonly body: Weights;
  /** The last layer's `weight` and `bias`. */
  readonly last: Weights;
}

export async function readPretrained(
  { name, pretrained }: VisionArchitecture,
  { weights }: PretrainedWeightsOptions,
  nIn: number,
): Promise<PretrainedWeights> {
  if (!pretrained || (pretrained.repo ?? weights) === undefined) {
    const fix = `Pass { pretrained: false }${pretrained ? ', or a file of your own as weights' : ''}.`;
    throw new OnecycleError('BAD_OPTION', `${name} has no pretrained weights. ${fix}`);
  }
  const { source, tensors } = await team().leaderFirst(() => platform.readWeights(pretrained.repo ?? name, weights));
  const [body, last] = [new Map<string, HostArray>(), new Map<string, HostArray>()];
  for (const [key, array] of fromPyTorch(tensors)) {
    if (key.startsWith(`${pretrained.classifier}.`)) last.set(key.slice(pretrained.classifier.length + 1), array);
    else body.set(key, key === `${pretrained.firstLayer}.weight` ? withInputChannels(array, nIn) : array);
  }
  return { ...pretrained, stats: statsFor(pretrained.stats, nIn), source, body, last };
}

/** Adapts an HWIO filter for red, green and blue to other channels, so that its outputs keep about their size. */
export function withInputChannels(filter: HostArray, nIn: number): HostArray {
  const [height, width, oldIn, nOut] = filter.shape;
  if (oldIn !== 3 || nIn === 3) return filter;
  const data = Float32Array.from({ length: height * width * nIn * nOut }, (_, index) => {
    const [tap, channel, output] = [Math.floor(index / (nIn * nOut)), Math.floor(index / nOut) % nIn, index % nOut];
    const old = (from: number): number => filter.data[(tap * 3 + from) * nOut + output];
    if (nIn === 1) return old(0) + old(1) + old(2);
    if (nIn === 2) return 1.5 * old(channel);
    return channel < 3 ? old(channel) : 0;
  });
  return { data, shape: [height, width, nIn, nOut] };
}

/** Grey, and any channel past the third, takes the average of the three colours. */
function statsFor({ mean, std }: ImageStats, nIn: number): ImageStats {
  const adapted = (values: readonly number[]): number[] => {
    const average = values.reduce((sum, value) => sum + value, 0) / values.length;
    return Array.from({ length: nIn }, (_, channel) => (nIn === 1 ? average : (values.at(channel) ?? average)));
  };
  return { mean: adapted(mean), std: adapted(std) };
}
