// Two learners with checkpoints. `FATE LEARNER BATCH` says what befalls rank 1, and when.
import { checkpoint, gradientAccumulation } from '@onecycle/callbacks';
import * as oc from '@onecycle/core';
import { setTimeout as sleep } from 'node:timers/promises';
import { args, common, languageLearner, pointLearner, rank, report, weightsOf } from './support.js';

const [fate, victim, when] = args;
const FATES = {
  throws() {
    throw new Error('The disk is on fire.');
  },
  exits: () => process.exit(0),
  SIGKILL: () => process.kill(process.pid, 'SIGKILL'),
  SIGTERM: () => process.kill(process.pid, 'SIGTERM'),
};

const callbacksOf = (name) => [
  checkpoint(name, { everyMinutes: fate === 'SIGTERM' ? 60 : 0 }),
  {
    afterBackward: ({ trainIter }) =>
      void (rank === 1 && name === victim && trainIter === Number(when) && FATES[fate]()),
  },
];

oc.setSeed(1);
if (fate === 'throwsUnheard')
  await pointLearner().fit(1, { cbs: [{ afterTrain: () => (rank === 0 ? sleep(1e6) : FATES.throws()) }] });

const language = await languageLearner(common(...callbacksOf('language')));
await language.fitOneCycle(2, { lrMax: 0.5 });
const points = pointLearner({
  between: [new oc.BatchNorm(8)],
  cbs: [gradientAccumulation({ nAcc: 48 }), ...callbacksOf('points')],
});
await points.fit(2);
report({ language: [...weightsOf(language), ...language.recorder.losses], points: weightsOf(points) });
