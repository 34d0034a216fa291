import {
  check,
  Dropout,
  init,
  Module,
  Parameter,
  type Recipe,
  recipeOf,
  type StateTensor,
  type Tensor,
  tf,
} from '@onecycle/core';
import { linear, qrnn } from '@onecycle/ops';
import { textPart } from '../identity.js';
import type { TextArchitecture } from './architecture.js';
import { AwdEncoder, type AwdLstmConfig } from './awd-encoder.js';
import { awdLstmClasConfig, awdLstmLmConfig } from './awd-lstm.js';
import { carried, extended, rowsOf, stepsOf } from './carried.js';

/**
 * A layer of Bradbury, Merity, Xiong and Socher, "Quasi-Recurrent Neural Networks" (2016). Its gates depend on the input
 * alone, so one product gives those of all steps. With `looksBack`, they also see the input of the step before.
 */
class QrnnLayer extends Module {
  readonly weight: Parameter;
  readonly bias: Parameter;
  readonly weightDropout: Dropout;
  readonly c: StateTensor;
  readonly lastInput: StateTensor | undefined;

  constructor(nIn: number, nHidden: number, { looksBack, weightP }: { looksBack: boolean; weightP: number }) {
    super();
    const fan = looksBack ? 2 * nIn : nIn;
    this.weight = new Parameter([3 * nHidden, fan], init.fanUniform(fan));
    this.bias = new Parameter([3 * nHidden], init.fanUniform(fan), { role: 'bias' });
    this.weightDropout = new Dropout(check.number('weightP', weightP, { min: 0, below: 1 }));
    this.c = carried(nHidden);
    this.lastInput = looksBack ? carried(1, nIn) : undefined;
  }

  protected forward(x: Tensor): Tensor {
    const before = this.lastInput && tf.slice(extended(this.lastInput, x, 1), 0, [-1, stepsOf(x), -1]);
    const sums = linear(
      before ? tf.concat([x, before], 2) : x,
      this.weightDropout.call(this.weight.value),
      this.bias.value,
    );
    const { y, c } = qrnn(sums, rowsOf(this.c, x.shape[0]));
    this.c.assign(c);
    return y;
  }
}

class AwdQrnn extends AwdEncoder {
  constructor(vocabSz: number, config: AwdLstmConfig) {
    const { weightP } = config;
    super(vocabSz, config, (nIn, nOut, layer) => new QrnnLayer(nIn, nOut, { looksBack: layer === 0, weightP }));
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(awdQrnnPart, this.config);
  }
}

export const awdQrnnPart = textPart(
  'AwdQrnn',
  ({ vocabSz, ...config }: AwdLstmConfig & { vocabSz: number }): Module => new AwdQrnn(vocabSz, config),
);

/** AWD-LSTM with quasi-recurrent layers, and the same configs: fastai 1's `qrnn=True`. */
export const awdQrnn: TextArchitecture<AwdLstmConfig> = {
  name: 'awd-qrnn',
  lmConfig: awdLstmLmConfig,
  clasConfig: awdLstmClasConfig,
  encoder: (vocabSz, config) => new AwdQrnn(vocabSz, config),
};
