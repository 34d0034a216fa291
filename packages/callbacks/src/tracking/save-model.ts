import { type Callback, check, type LoopState, notify, OnecycleError, quote, team } from '@onecycle/core';
import { extname } from 'node:path';
import { checkWritable } from '../files.js';
import { onlyInFits } from '../only-in-fits.js';
import { ORDER } from '../order.js';
import { Monitor, MONITOR_OPTIONS, type MonitorOptions } from './monitor.js';

/** The options of `saveModel`. */
export interface SaveModelOptions extends MonitorOptions {
  /** The file, which `learn.load` opens; by default `models/model.safetensors`. */
  readonly fname?: string;
  /** Saves every epoch, or every so many, as `model_0.safetensors` and so on, whatever its score. */
  readonly everyEpoch?: boolean | number;
  /** Ends by saving the last weights over the best, and not by loading the best. */
  readonly atEnd?: boolean;
  /** Saves the optimizer too. */
  readonly withOpt?: boolean;
}

/** Saves the model whenever it is the best so far, and loads that one when the fit ends. */
export function saveModel(options: SaveModelOptions = {}): Callback {
  check.options('saveModel', options, ['fname', ...MONITOR_OPTIONS, 'everyEpoch', 'atEnd', 'withOpt']);
  const { fname = 'models/model.safetensors', everyEpoch = false, atEnd = false, withOpt = false } = options;
  check.path('fname of saveModel', fname);
  check.boolean('withOpt of saveModel', withOpt);
  if (check.boolean('atEnd of saveModel', atEnd) && everyEpoch !== false)
    throw new OnecycleError('BAD_OPTION', 'saveModel takes everyEpoch or atEnd, but not both.');
  const common = { name: 'saveModel', order: ORDER.recording };
  const checkPlace = (path: string): Promise<void> => team().fromLeader(() => checkWritable(path));
  const save = ({ learn }: LoopState, path: string): Promise<void> => learn.save(path, { withOpt });

  if (everyEpoch !== false) {
    const period = everyEpoch === true ? 1 : check.integer('everyEpoch of saveModel', everyEpoch);
    const extension = extname(fname);
    const pathOf = (epoch: number): string => `${fname.slice(0, fname.length - extension.length)}_${epoch}${extension}`;
    return onlyInFits({
      ...common,
      beforeFit: () => checkPlace(pathOf(0)),
      afterEpoch: (state) => (state.epoch % period === 0 ? save(state, pathOf(state.epoch)) : undefined),
    });
  }

  const monitor = new Monitor('saveModel', options);
  return onlyInFits({
    ...common,
    ...monitor.persistence,
    async beforeFit(state) {
      monitor.start(state);
      await checkPlace(fname);
    },
    afterEpoch: (state) => (monitor.update(state) ? save(state, fname) : undefined),
    async afterFit(state) {
      const { best } = monitor.standing;
      if (atEnd) await save(state, fname);
      else if (best) {
        await state.learn.load(fname, { withOpt });
        notify(`Loaded ${fname}: epoch ${best.epoch} had the best ${quote(monitor.name)}.`);
      }
    },
  });
}
