import type { Block, TargetBlock } from '../data/block.js';
import type { CategoryPrediction } from '../data/category-blocks.js';
import type { Preprocessing } from '../data/preprocessing.js';
import { type BatchTransform, checkTransforms, type Transform } from '../data/transform.js';
import { Module } from '../layers/module.js';
import { loadWeights } from '../layers/weights.js';
import { type Predictor, predictorOf } from '../learner/predictor.js';
import { ACTIVATIONS, type Readout } from '../losses/loss.js';
import { corePlugin } from '../plugin/core-plugin.js';
import { rebuild } from '../plugin/part.js';
import type { Plugin } from '../plugin/plugin.js';
import { check } from '../support/check.js';
import { messageOf, OnecycleError } from '../support/errors.js';
import { rememberRandomStreams } from '../support/random.js';
import { quote } from '../support/text.js';
import type { MaybePromise } from '../support/types.js';
import { ready } from '../tensor/engine.js';
import { WEIGHTS } from './export.js';
import { damaged, isRecord, type ModelFile, readModelFile, underPrefix } from './model-file.js';
import { PartFinder } from './stored-recipe.js';

type InputsOf<Each> = Each extends Plugin<infer Input> ? Input : never;

/** What the blocks of any of these plugins take; anything, if they have no blocks. */
export type InputOf<Plugins extends readonly Plugin[]> = [InputsOf<Plugins[number]>] extends [never]
  ? unknown
  : InputsOf<Plugins[number]>;

/** The options of `loadLearner`. */
export interface LoadLearnerOptions<Plugins extends readonly Plugin[], Prediction> {
  /** The plugins that the model was built with. Nothing else is imported or run. */
  readonly plugins?: Plugins;
  /**
   * For a tool that opens anyone's models: it is told which plugins the file needs besides `plugins`, and gives them.
   * The names come from the file, so look them up among packages that you trust.
   */
  readonly findPlugins?: (names: readonly string[]) => MaybePromise<readonly Plugin[]>;
  /** The kind of target that you expect, such as `regressionBlock()`. It is checked, and gives `predict` its type. */
  readonly target?: TargetBlock<unknown, Prediction>;
  /** A new instance to load the weights into, for a model with layers that no plugin registers. */
  readonly model?: Module;
}

/** Opens what `learn.export` wrote, from a path (in a browser, a URL) or from its bytes, ready to predict. */
export function loadLearner<Own extends Predictor<never>>(
  file: string | Uint8Array,
  options: LoadLearnerOptions<readonly Plugin[], unknown> & { readonly target: { predictor(...parts: never[]): Own } },
): Promise<Own>;
export function loadLearner<
  const Plugins extends readonly Plugin[] = readonly Plugin[],
  Prediction = CategoryPrediction,
>(
  file: string | Uint8Array,
  options?: LoadLearnerOptions<Plugins, Prediction>,
): Promise<Predictor<InputOf<Plugins>, Prediction>>;
export async function loadLearner(
  file: string | Uint8Array,
  options: LoadLearnerOptions<readonly Plugin[], unknown> = {},
): Promise<Predictor> {
  check.options('loadLearner', options, ['plugins', 'findPlugins', 'target', 'model']);
  if (typeof file !== 'string' && !(file instanceof Uint8Array)) {
    throw new OnecycleError('BAD_OPTION', `loadLearner takes a path or a file's bytes, but got ${quote(file)}.`);
  }
  const source = typeof file === 'string' ? file : 'The model file';
  const finder = new PartFinder(source, [corePlugin, ...check.list('plugins', options.plugins ?? [])]);
  const { manifest, tensors } = await readModelFile(file, source);
  if (manifest.kind !== 'export') {
    const found = manifest.kind === 'checkpoint' ? 'a checkpoint, which learn.load opens' : 'only part of a model';
    throw new OnecycleError('BAD_MODEL_FILE', `${source} is ${found}. For loadLearner, write one with learn.export.`);
  }
  if (options.findPlugins) finder.add(await options.findPlugins(finder.missingOf(manifest.plugins)));
  finder.requireAll(manifest.plugins);

  const preprocessing = preprocessingOf(manifest, finder);
  if (options.target && options.target.name !== preprocessing.target.name) {
    throw new OnecycleError(
      'BAD_OPTION',
      `The target of ${source} is a ${preprocessing.target.name}, not a ${options.target.name}.`,
    );
  }
  const model = options.model ?? modelOf(manifest, finder);
  loadWeights(model, underPrefix(WEIGHTS, tensors), { source });
  await ready();
  return predictorOf(model.eval(), preprocessing, readoutOf(manifest, source));
}

function build(stored: unknown, finder: PartFinder): unknown {
  const recipe = finder.resolve(stored);
  // Building draws seeds for weights that are then replaced; that must not move a seeded run along.
  const restoreStreams = rememberRandomStreams();
  try {
    return rebuild(recipe);
  } catch (error) {
    throw damaged(finder.source, `${quote(recipe.part.id)} cannot be built (${messageOf(error)})`, error);
  } finally {
    restoreStreams();
  }
}

function preprocessingOf(manifest: ModelFile['manifest'], finder: PartFinder): Preprocessing {
  const buildAll = (stored: unknown): unknown[] | undefined =>
    Array.isArray(stored) ? stored.map((each) => build(each, finder)) : undefined;
  const [input, target] = buildAll([manifest.input, manifest.target]) as Partial<TargetBlock>[];
  const [itemTfms, batchTfms] = [buildAll(manifest.itemTfms), buildAll(manifest.batchTfms)];
  if (!input.toArray || !target.toArray || !target.decode)
    throw damaged(finder.source, 'its input or target is not a block');
  try {
    checkTransforms('item', itemTfms);
    checkTransforms('batch', batchTfms);
  } catch (error) {
    throw damaged(finder.source, 'its transforms are malformed', error);
  }
  return {
    input: input as Block,
    target: target as TargetBlock,
    itemTfms: itemTfms as Transform[],
    batchTfms: batchTfms as BatchTransform[],
  };
}

function modelOf(manifest: ModelFile['manifest'], finder: PartFinder): Module {
  if (manifest.model === null) {
    const fix = 'Build the model as you did for training, and pass it: loadLearner(path, { model: new MyModel() }).';
    throw new OnecycleError(
      'BAD_OPTION',
      `${finder.source} has the weights of a model with custom layers, but not their code. ${fix}`,
    );
  }
  const model = build(manifest.model, finder);
  if (model instanceof Module) return model;
  throw damaged(finder.source, 'its model is not a module');
}

function readoutOf({ readout }: ModelFile['manifest'], source: string): Readout {
  const { activation, thresh = 0 } = isRecord(readout) ? readout : ({} as Record<string, unknown>);
  if (ACTIVATIONS.some((known) => known === activation) && typeof thresh === 'number') return readout as Readout;
  throw damaged(source, `its readout is ${quote(readout)}`);
}
