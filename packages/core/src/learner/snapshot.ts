import * as tf from '@tensorflow/tfjs-core';
import { rememberModes } from '../layers/module.js';
import { rememberRandomStreams } from '../support/random.js';
import { retain } from '../tensor/scope.js';
import type { Learner } from './learner.js';

/** Runs `experiment`, and then puts back all that training changes, however it ends. Tensors are held, not copied. */
export async function thenRestore<Result>({ model, opt }: Learner, experiment: () => Promise<Result>): Promise<Result> {
  const tensors = [...model.namedState().values()].map((state) => ({ state, value: retain(state.value) }));
  const optStates = opt.groups.flat().flatMap((parameter) => {
    const { step, stats } = opt.stateOf(parameter) ?? {};
    if (!step || !stats) return [];
    return {
      parameter,
      step,
      stats: Object.fromEntries(Object.entries(stats).map(([name, stat]) => [name, retain(stat)])),
    };
  });
  const hypers = opt.hypers.map((group) => ({ ...group }));
  const restoreModes = rememberModes(model);
  const restoreStreams = rememberRandomStreams();
  try {
    return await experiment();
  } finally {
    for (const { state, value } of tensors) if (!state.isDisposed) state.assign(value);
    opt.clearState();
    for (const { parameter, ...state } of optStates) if (!parameter.isDisposed) opt.setState(parameter, state);
    tf.dispose([tensors.map(({ value }) => value), optStates.map(({ stats }) => stats)]);
    hypers.forEach((group, index) => Object.assign(opt.hypers[index], group));
    restoreModes();
    restoreStreams();
  }
}
