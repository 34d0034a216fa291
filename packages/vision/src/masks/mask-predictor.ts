import {
  check,
  type Module,
  OnecycleError,
  Pipeline,
  type PredictAllOptions,
  Predictor,
  type Preprocessing,
  Random,
  type Readout,
  ready,
  stackRows,
  type Transform,
} from '@onecycle/core';
import type { Image } from '../image/image.js';
import { traceOf } from '../image/trace.js';
import { isRescale, scaleAfter } from '../transforms/geometry.js';
import { maskAtSize } from './enlarge.js';
import { requireTrace } from './mask.js';
import type { MaskPrediction } from './mask-block.js';

/** How many times the area of its crop a whole image may have. */
const MOST_CROPS = 16;

/** A crop would leave an image's edges without classes. So the model sees all of it, at the scale that validation has. */
export class MaskPredictor extends Predictor<unknown, MaskPrediction> {
  readonly #atScale: Predictor<unknown, MaskPrediction>;
  readonly #maxPixels: number;

  constructor(maxPixels: number, model: Module, preprocessing: Preprocessing, readout: Readout) {
    const steps = preprocessing as Preprocessing<unknown, MaskPrediction>;
    super(model, steps, readout);
    this.#maxPixels = maxPixels;
    const batchTfms = steps.batchTfms.filter((transform) => !isRescale(transform));
    this.#atScale = new Predictor(model, { ...steps, batchTfms }, readout);
  }

  override async predict(source: unknown): Promise<MaskPrediction> {
    await ready();
    const { input } = this.preprocessing;
    const original = (await input.encode(source, { training: false, random: new Random(0) })) as Image;
    const pixels = await input.toArray(await this.#whole(original));
    const [small] = this.#atScale.predictBatch(stackRows([pixels]));
    return { mask: maskAtSize(small, original), probs: small.probs };
  }

  /** One at a time, whatever `bs` is, as each image keeps its own proportions. */
  override async predictAll(sources: readonly unknown[], options: PredictAllOptions = {}): Promise<MaskPrediction[]> {
    check.options('predictAll', options, ['bs']);
    const predictions = [];
    for (const source of check.list('The inputs of predictAll', sources)) predictions.push(await this.predict(source));
    return predictions;
  }

  async #whole(original: Image): Promise<Image> {
    const { itemTfms, batchTfms } = this.preprocessing;
    const inPlace: Transform[] = [];
    let seen = original;
    for (const transform of itemTfms) {
      const next = await new Pipeline<Image>([transform]).encode(seen);
      if (traceOf(next) === traceOf(seen)) inPlace.push(transform);
      seen = next;
    }
    const { across, down } = requireTrace(seen);
    const [width, height] = [original.width * across.scale, original.height * down.scale];
    if (width * height > MOST_CROPS * seen.width * seen.height) {
      const found = `The image is ${original.width}×${original.height}, which is over ${MOST_CROPS} times the part that the model is made for.`;
      throw new OnecycleError('BAD_SHAPE', `${found} Cut it into pieces, and predict each.`);
    }
    const further = scaleAfter(batchTfms, seen);
    const [rows, columns] = [height * further.down, width * further.across].map((side) => Math.round(side) || 1);
    if (rows * columns > this.#maxPixels) {
      const limit = this.#maxPixels.toLocaleString('en-US');
      const found = `The model would run on this image at ${columns}×${rows}, which is past its limit of ${limit} pixels.`;
      throw new OnecycleError(
        'BAD_SHAPE',
        `${found} Shrink the image, or train with a resize or a higher maxModelPixels.`,
      );
    }
    return new Pipeline<Image>(inPlace).encode(original.resize([rows, columns]));
  }
}
