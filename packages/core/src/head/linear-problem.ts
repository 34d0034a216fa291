import { linear, withTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { OnecycleError } from '../support/errors.js';
import { checkLoss } from '../tensor/gradients.js';
import { toTensor } from '../tensor/host-array.js';
import { retain, tidy } from '../tensor/scope.js';
import type { Examples } from './features.js';
import { addScaled, dot, type Evaluation, minimize } from './minimize.js';

/** The mean loss of the linear map's outputs, `[n, nOut]`. */
export type Objective = (outputs: tf.Tensor, targets: tf.Tensor) => tf.Tensor;

/** A linear map as one vector: the weight, `[nOut, nIn]`, and then the bias. */
export type Coefficients = Float32Array;

export function weightAndBias(coefficients: Coefficients, nIn: number): [weight: tf.Tensor, bias: tf.Tensor] {
  const nOut = coefficients.length / (nIn + 1);
  return [tf.tensor(coefficients.slice(0, -nOut), [nOut, nIn]), tf.tensor(coefficients.slice(-nOut))];
}

/** Examples on the engine, and how well a linear map does on them. */
export class LinearProblem {
  readonly #x: tf.Tensor;
  readonly #y: tf.Tensor;
  readonly #nIn: number;
  readonly #objective: Objective;

  constructor({ x, y }: Examples, objective: Objective) {
    [this.#x, this.#y] = tidy(() => [retain(toTensor(x)), retain(toTensor(y))]);
    this.#nIn = x.shape[1];
    this.#objective = objective;
  }

  lossOf(coefficients: Coefficients): number {
    return tidy(
      () => this.#objective(linear(this.#x, ...weightAndBias(coefficients, this.#nIn)), this.#y).dataSync()[0],
    );
  }

  /** The map with the least `objective + penalty / 2 · Σ weight²`. */
  solve(penalty: number, start: Coefficients, tolerance: number, pause: () => Promise<void>): Promise<Coefficients> {
    return minimize((point) => pause().then(() => this.#evaluate(point, penalty)), start, tolerance);
  }

  dispose(): void {
    tf.dispose([this.#x, this.#y]);
  }

  #evaluate(coefficients: Coefficients, penalty: number): Evaluation {
    return tidy(() =>
      withTape((tape) => {
        const [weight, bias] = weightAndBias(coefficients, this.#nIn);
        const loss = checkLoss(this.#objective(linear(this.#x, weight, bias), this.#y));
        const value = loss.dataSync()[0];
        const [ofWeight, ofBias] = tape.gradients(loss, [weight, bias]);
        if (!ofWeight || !ofBias)
          throw new OnecycleError('BAD_OPTION', 'The loss has no gradient: it went through plain numbers.');
        const gradient = new Float32Array(coefficients.length);
        gradient.set(ofWeight.dataSync());
        gradient.set(ofBias.dataSync(), weight.size);
        const weights = coefficients.subarray(0, weight.size);
        return {
          value: value + (penalty / 2) * dot(weights, weights),
          gradient: addScaled(gradient, penalty, weights),
        };
      }),
    );
  }
}
