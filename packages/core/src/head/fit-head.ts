import { platform } from '#platform';
import { getWeights, loadWeights } from '../layers/weights.js';
import type { Learner } from '../learner/learner.js';
import type { OwnTraining } from '../learner/loop.js';
import { ProgressBar } from '../support/progress-bar.js';
import { team } from '../support/team.js';
import { tidy } from '../tensor/scope.js';
import { checkRoomForFeatures, gatherFeatures } from './features.js';
import { findHead, type Head } from './find-head.js';
import { solveHead } from './solve-head.js';
import type { Step } from './step.js';

/** The solver's steps depend on rounding, so one rank takes them for all. */
async function onLeader({ layers }: Head, solve: () => Promise<number>): Promise<number> {
  const solved = await team().fromLeader(async () => ({ loss: await solve(), weights: layers.map(getWeights) }));
  layers.forEach((layer, place) => loadWeights(layer, solved.weights[place]));
  return solved.loss;
}

/** Checks that the learner's head can be fitted, and gives the work that does it, in place of an epoch's batches. */
export async function headTraining(learn: Learner, penalty: number | undefined): Promise<OwnTraining> {
  const { model, opt, lossFunc, recorder } = learn;
  const dl = learn.dls.train.forEvaluation();
  const sample = await dl.with({ bs: 1 }).oneBatch();
  const head = tidy(() => findHead(model, opt.groups, dl.toTensors(sample).x));
  checkRoomForFeatures(dl, head);

  return async (train, pause) => {
    const bar = learn.progress ? new ProgressBar(platform.terminal) : undefined;
    const step: Step = (title, done, total) => {
      bar?.update(title, done, total);
      return pause();
    };
    const examples = await gatherFeatures(model, head, train.forEvaluation(), step);
    bar?.restart();
    const solve = (): Promise<number> =>
      solveHead(examples, { head, lossFunc, readout: learn.predictor.readout, penalty }, step);
    const loss = await (train.shard ? onLeader(head, solve) : solve());
    opt.clearState();
    recorder.losses.push(loss);
  };
}
