import type { Preprocessing } from '../data/preprocessing.js';
import { appliesTo } from '../data/transform.js';
import { hasHooks, type Module } from '../layers/module.js';
import { getWeights } from '../layers/weights.js';
import type { Predictor } from '../learner/predictor.js';
import { rebuild, type Recipe, type Savable } from '../plugin/part.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { rememberRandomStreams } from '../support/random.js';
import { quoteSome } from '../support/text.js';
import { withPrefix, writeModelFile } from './model-file.js';
import { pluginsIn, storedRecipe } from './stored-recipe.js';

export const WEIGHTS = 'model.';

function neededToPredict({ input, target, itemTfms, batchTfms }: Preprocessing): Preprocessing {
  return { input, target, itemTfms: itemTfms.filter(appliesTo(false)), batchTfms: batchTfms.filter(appliesTo(false)) };
}

const stepsOf = ({ input, target, itemTfms, batchTfms }: Preprocessing): (Savable & { name: string })[] => [
  input,
  target,
  ...itemTfms,
  ...batchTfms,
];

/** Why this preprocessing cannot be exported, and what to do; nothing if it can. */
export function exportObstacle(preprocessing: Preprocessing): string | undefined {
  const unsavable = stepsOf(neededToPredict(preprocessing)).filter(({ recipe }) => !recipe);
  if (unsavable.length === 0) return undefined;
  return (
    `Prediction needs ${quoteSome(unsavable.map(({ name }) => name))}, which cannot be saved, as a file holds no code. ` +
    "Give each transform a recipe from a plugin or, if it only augments, mark it { only: 'train' }."
  );
}

/** A recipe is inherited by a subclass that computes something else, and outlives a layer being swapped. So it is tried. */
function trustedRecipe(model: Module): Recipe | undefined {
  const { recipe } = model;
  if (!recipe) return undefined;
  const outline = (module: Module): unknown[] => [
    ...[...module.namedModules()].flatMap(([name, layer]) => [name, layer.constructor]),
    ...[...module.namedState()].flatMap(([name, state]) => (state.persistent ? [name, state.shape.join()] : [])),
  ];
  const restoreStreams = rememberRandomStreams();
  const [actual, rebuilt] = [outline(model), outline(rebuild(recipe) as Module)];
  restoreStreams();
  return actual.length === rebuilt.length && actual.every((entry, index) => entry === rebuilt[index])
    ? recipe
    : undefined;
}

export async function writeExport({ model, preprocessing, readout }: Predictor, path: string): Promise<void> {
  const obstacle = exportObstacle(preprocessing);
  if (obstacle)
    throw new OnecycleError(
      'NOT_EXPORTABLE',
      `${path} was not written. ${obstacle} learn.save keeps the weights meanwhile.`,
    );

  const weights = getWeights(model);
  const ruined = [...weights].filter(([, { data }]) => !data.every(Number.isFinite)).map(([name]) => name);
  if (ruined.length > 0) {
    const found = `${path} was not written, as training diverged: there are NaN or infinite values in ${quoteSome(ruined, 2)}.`;
    throw new OnecycleError('NOT_EXPORTABLE', `${found} Look for NaN in the data, or train again at a lower rate.`);
  }
  if ([...model.namedModules().values()].some(hasHooks))
    notify('Forward hooks are not exported. If one changes an output, the export will predict otherwise.');

  const needed = neededToPredict(preprocessing);
  const recipesOf = (steps: readonly Savable[]): Recipe[] => steps.flatMap(({ recipe }) => recipe ?? []);
  const [input, target] = recipesOf([needed.input, needed.target]).map(storedRecipe);
  const architecture = trustedRecipe(model);
  await writeModelFile(path, {
    manifest: {
      kind: 'export',
      plugins: pluginsIn(recipesOf([...stepsOf(needed), { recipe: architecture }])),
      model: architecture ? storedRecipe(architecture) : null,
      input,
      target,
      itemTfms: recipesOf(needed.itemTfms).map(storedRecipe),
      batchTfms: recipesOf(needed.batchTfms).map(storedRecipe),
      readout,
    },
    tensors: new Map(withPrefix(WEIGHTS, weights)),
  });
  if (!architecture)
    notify(
      `The model has layers of your own, so load it with loadLearner(path, { model: new ${model.constructor.name}(…) }).`,
    );
}
