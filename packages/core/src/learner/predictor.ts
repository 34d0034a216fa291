import { platform } from '#platform';
import { evaluationContext } from '../data/pipeline.js';
import { collateWith, encodeWith, type Preprocessing } from '../data/preprocessing.js';
import { encodeBatch } from '../data/transform.js';
import { inIsolation, type Module } from '../layers/module.js';
import { type Readout, applyReadout } from '../losses/loss.js';
import { mapAhead } from '../support/async-iterables.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { chunked, range } from '../support/range.js';
import { ready } from '../tensor/engine.js';
import { type HostArray, rowOf, toHostArray, toTensor } from '../tensor/host-array.js';
import { tidy } from '../tensor/scope.js';

/** The options of `predictAll`. */
export interface PredictAllOptions {
  /** The batch size; by default 32. */
  readonly bs?: number;
}

/** A model with its preprocessing: the direct way from inputs to predictions, with no loader, callback or progress bar. */
export class Predictor<Input = unknown, Prediction = unknown> implements Disposable {
  constructor(
    readonly model: Module,
    readonly preprocessing: Preprocessing<Input, Prediction>,
    readonly readout: Readout,
  ) {}

  /** The classes, in the order of `probs`. Empty when the target is not a class. */
  get vocab(): readonly string[] {
    return this.preprocessing.target.vocab ?? [];
  }

  /** Calls may overlap, as they do in a web server. */
  async predict(input: Input): Promise<Prediction> {
    return this.#run([await this.#encode(input)])[0];
  }

  /** Predicts in batches, in the order of the inputs. */
  async predictAll(inputs: readonly Input[], options: PredictAllOptions = {}): Promise<Prediction[]> {
    check.options('predictAll', options, ['bs']);
    const batches = chunked(check.list('The inputs of predictAll', inputs), check.integer('bs', options.bs ?? 32));
    const predictions: Prediction[][] = [];
    for await (const arrays of mapAhead(batches, 1, (batch) =>
      Promise.all(batch.map((input) => this.#encode(input))),
    )) {
      predictions.push(this.#run(arrays));
      await platform.yieldToEventLoop();
    }
    return predictions.flat();
  }

  /** Predicts inputs that are encoded and collated already, for a plugin that has a quicker way to do that. */
  predictBatch(inputs: HostArray): Prediction[] {
    const { target, batchTfms } = this.preprocessing;
    const [activations, decoded] = tidy(() => {
      const { x } = encodeBatch(batchTfms, { x: toTensor(inputs) }, evaluationContext());
      const output = applyReadout(
        inIsolation(this.model, () => this.model.call(x)),
        this.readout,
      );
      return [toHostArray(output.activations), toHostArray(output.decoded)];
    });
    if (activations.data.some(Number.isNaN)) {
      throw new OnecycleError(
        'BAD_DATA',
        "The model's output is NaN. Either the input holds a NaN, or training diverged: then lower the learning rate.",
      );
    }
    return range(inputs.shape[0]).map((row) =>
      target.decode({ activations: rowOf(activations, row), decoded: rowOf(decoded, row) }),
    );
  }

  /** Frees the model, which is also the learner's if this is `learn.predictor`. */
  dispose(): void {
    this.model.dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  async #encode(input: Input): Promise<HostArray> {
    await ready();
    return encodeWith(this.preprocessing.input, this.preprocessing.itemTfms, input, evaluationContext());
  }

  #run(arrays: readonly HostArray[]): Prediction[] {
    return this.predictBatch(collateWith(this.preprocessing.input, arrays));
  }
}

/** The target's own kind of predictor, or else the usual one. */
export function predictorOf<Input, Prediction>(
  model: Module,
  preprocessing: Preprocessing<Input, Prediction>,
  readout: Readout,
): Predictor<Input, Prediction> {
  const own = preprocessing.target.predictor?.(model, preprocessing, readout);
  return own ?? new Predictor(model, preprocessing, readout);
}
