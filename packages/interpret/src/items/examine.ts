import { type DataLoader, GatherPreds, type Learner, notify, OnecycleError, type Readout } from '@onecycle/core';
import { checkLearner, checkLoader, checkVocab, noLabels } from '../support/arguments.js';
import { Findings } from './findings.js';
import { checkBatches, nanWarning, outcomesOf } from './outcomes.js';
import { Subject } from './subject.js';
import { Viewer } from './viewer.js';

/** Which items to interpret. */
export interface InterpretationOptions {
  /** A labelled loader; by default the validation set. */
  readonly dl?: DataLoader | undefined;
  /** The names of the classes or labels, for loaders made by hand. */
  readonly vocab?: readonly string[] | undefined;
  /** Stops the pass over the items, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

export const INTERPRETATION_OPTIONS = ['dl', 'vocab', 'signal'] as const;

/** The one pass over the items, which gives the learner's metrics as well. */
export async function examine(learn: Learner, options: InterpretationOptions, readout?: Readout): Promise<Findings> {
  const { dls, model, predictor } = checkLearner('Interpretation', learn);
  const dl = checkLoader('Interpretation', options.dl ?? dls.valid).forEvaluation();
  if (dl.length === 0) throw noLabels('Interpretation');
  const vocab = checkVocab(options.vocab);
  const subject = new Subject(model, readout ?? predictor.readout, new Viewer(dls.preprocessing, dl, vocab));

  const gatherer = new GatherPreds(subject.readout);
  const scores = await learn.validate({ dl, cbs: [checkBatches(subject), gatherer], signal: options.signal });
  const outcomes = outcomesOf(subject, gatherer.result);
  const outputs = outcomes.preds.data.length / outcomes.indices.length;
  if (vocab && vocab.length !== outputs) {
    const message = `vocab has ${vocab.length} names, but the model has ${outputs} outputs. Give a name for each.`;
    throw new OnecycleError('BAD_OPTION', message);
  }
  const warning = nanWarning(outcomes);
  if (warning) notify(warning);
  return new Findings(learn, subject, outcomes, scores);
}
