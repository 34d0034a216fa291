import { getWeights, loadWeights } from '../layers/weights.js';
import type { Learner } from '../learner/learner.js';
import type { OwnTraining } from '../learner/loop.js';
import { ProgressBar } from '../support/progress-bar.js';
import { team } from '../support/team.js';
import { tidy } from '../tensor/scope.js';
import { checkRoomForFeatures, gatherFeatures } from './features.js';
import { findHead, type Head } from './find-head.js';
import { type Solution, solveHead } from './solve-head.js';
import type { Step } from './step.js';

/** The solver's steps depend on rounding, so one rank takes them for all. */
async function onLeader({ layers }: Head, solve: () => Promise<Solution>): Promise<Solution> {
  const solved = await team().fromLeader(async () => ({ solution: await solve(), weights: layers.map(getWeights) }));
  layers.forEach((layer, place) => loadWeights(layer, solved.weights[place]));
  return solved.solution;
}

interface HeadPlan {
  readonly penalty?: number | undefined;
  /** Whether part of a large training set will do, as more training follows. */
  readonly maySample?: boolean;
  readonly onSolved?: (solution: Solution) => void;
}

/** An eighth of a gigabyte. */
const VALUES_OF_A_SAMPLE = 2 ** 25;

/** Checks that the learner's head can be fitted, and gives the work that does it, in place of an epoch's batches. */
export async function headTraining(learn: Learner, { penalty, maySample, onSolved }: HeadPlan): Promise<OwnTraining> {
  const { model, opt, lossFunc, recorder } = learn;
  const dl = learn.dls.train.forEvaluation();
  const sample = await dl.with({ bs: 1 }).oneBatch();
  const head = tidy(() => findHead(model, opt.groups, dl.toTensors(sample).x));
  const count = maySample ? Math.min(dl.length, Math.ceil(VALUES_OF_A_SAMPLE / head.nIn / dl.bs)) : dl.length;
  checkRoomForFeatures({ dl, count }, head);

  return async (train, pause) => {
    const bar = learn.progress ? new ProgressBar() : undefined;
    const step: Step = (title, done, total) => {
      bar?.update(title, done, total);
      return pause();
    };
    const examples = await gatherFeatures(model, head, { dl: train.forEvaluation(), count }, step);
    bar?.restart();
    const solve = (): Promise<Solution> =>
      solveHead(examples, { head, lossFunc, readout: learn.predictor.readout, penalty }, step);
    const solution = await (train.shard ? onLeader(head, solve) : solve());
    opt.clearState();
    recorder.losses.push(solution.loss);
    onSolved?.(solution);
  };
}
