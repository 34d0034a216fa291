import { pathFaults } from './files.js';
import type { Check, PluginCheck } from './options.js';
import { setupFaults } from './setup.js';
import { differenceOf, shown, unless } from './support.js';
import type { Run, Trial } from './trial.js';
import { showFaults } from './views.js';

/** Less than this is what weight decay alone, or chance, can do. */
const LEAST_FALL = 0.02;

export function caseChecks(trial: Trial): Check[] {
  const check = (name: PluginCheck, title: string, faultsIn: (run: Run) => ReturnType<Check['faults']>): Check => ({
    name,
    title: `${trial.title}: ${title}`,
    faults: async () => faultsIn(await trial.first()),
  });
  /** The first input whose answer is not the one that the learner gave it alone. */
  const differences = (answers: readonly unknown[], { alone }: Run, how: string, fix: string): string[] =>
    trial.given.inputs
      .flatMap((input, index) => {
        const difference = differenceOf(answers[index], alone[index]);
        return difference ? [`For ${shown(input)} ${how}, ${difference}. ${fix}`] : [];
      })
      .slice(0, 1);

  return [
    check('training', 'training lowers the loss', ({ loss: { before, after } }) =>
      unless(
        after < before - LEAST_FALL * Math.abs(before),
        `The loss on the training set went from ${before} to ${after}. ` +
          'Compute with tensors, since no gradient passes through their values; or give the case other epochs or lrMax.',
      ),
    ),
    check('setup', 'setup leaves what it is called on unchanged', (run) => setupFaults(trial, run.preprocessing)),
    check('seed', 'a seeded run repeats', async ({ weights }) => {
      const again = (await trial.second()).weights;
      const changed = [...weights.keys()].filter((name) => weights.get(name) !== again.get(name));
      return unless(
        changed.length === 0,
        `Two runs from one seed end with other values in ${shown(changed)}. ` +
          'Draw from context.random or randomStream, never from Math.random, and keep nothing between learners.',
      );
    }),
    check('leaks', 'no tensor is left behind', async () => {
      const { tensorsLeft } = await trial.second();
      return unless(
        tensorsLeft === 0,
        `${tensorsLeft} tensors outlive the learner and its export. ` +
          'Make tensors inside tidy, and keep those that last in a Parameter or a StateTensor.',
      );
    }),
    check('batch', 'an input gets the same answer alone and in a batch', (run) =>
      differences(run.together, run, 'in a batch', 'Mask padding, and let no row see another outside training.'),
    ),
    check('export', 'the export predicts as the learner does', (run) => {
      const { alone, error } = run.exported;
      if (!alone) return [`${error} The suite needs a recipe for the model, and for each block and transform.`];
      const fix = 'Put every setting in a recipe, and every layer in a field that is not #private.';
      return differences(alone, run, 'after loadLearner', fix);
    }),
    check('paths', 'the export holds no path', ({ exported }) => pathFaults(exported.manifest)),
    check('show', 'show gives valid views', ({ preprocessing: { input, target }, batch: { x, y } }) => [
      ...showFaults(trial.core, input, x),
      ...(y ? showFaults(trial.core, target, y) : []),
    ]),
  ];
}
