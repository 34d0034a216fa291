import { getWeights, loadWeights } from '../layers/weights.js';
import type { Learner } from '../learner/learner.js';
import type { LoadOptions, SaveOptions } from '../learner/options.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { quoteSome } from '../support/text.js';
import { ready } from '../tensor/engine.js';
import { WEIGHTS } from './export.js';
import { isRecord, type ModelFile, readModelFile, underPrefix, withPrefix, writeModelFile } from './model-file.js';
import { prepareOptimizer, storeOptimizer } from './stored-optimizer.js';

export const OPTIMIZER = 'optimizer.';

export async function saveCheckpoint(learn: Learner, path: string, options: SaveOptions): Promise<void> {
  check.options('save', options, ['withOpt']);
  const { optimizer, stats = new Map() } = options.withOpt === false ? {} : storeOptimizer(learn);
  await writeModelFile(path, {
    manifest: {
      kind: 'checkpoint',
      vocab: learn.dls.vocab,
      inputVocab: learn.dls.preprocessing.input.vocab,
      optimizer,
    },
    tensors: new Map([...withPrefix(WEIGHTS, getWeights(learn.model)), ...withPrefix(OPTIMIZER, stats)]),
  });
}

/** Changes nothing unless all of it fits. */
export async function loadCheckpoint(learn: Learner, path: string, options: LoadOptions): Promise<void> {
  check.options('load', options, ['withOpt']);
  const { manifest, tensors } = await readModelFile(check.path('The file to load', path), path);
  checkSameWords(learn, manifest, path);
  await ready();
  const withOpt = options.withOpt !== false && manifest.optimizer !== undefined;
  const restoreOptimizer =
    withOpt && prepareOptimizer(learn, manifest.optimizer, underPrefix(OPTIMIZER, tensors), path);

  loadWeights(learn.model, underPrefix(WEIGHTS, tensors), { source: path });
  // Momentum gathered on other weights would mislead.
  learn.opt.clearState();
  if (restoreOptimizer) restoreOptimizer();
  else if (options.withOpt) notify(`${path} has no optimizer state, so only the weights were loaded.`);

  const vocab = vocabOf(manifest);
  if (JSON.stringify(vocab) !== JSON.stringify(learn.dls.vocab) && vocab.length > 0) {
    const fix = 'Its outputs will be mislabelled until it is trained again; to keep them, give the block that vocab.';
    notify(`${path} was trained on other classes, or another order of them: ${quoteSome(vocab)}. ${fix}`);
  }
}

/** Under another vocabulary of the same size the weights would fit, and each word would get another's row. */
function checkSameWords(learn: Learner, { inputVocab, input }: ModelFile['manifest'], path: string): void {
  const stored = inputVocab ?? (isRecord(input) && isRecord(input.config) ? input.config.vocab : undefined);
  const own = learn.dls.preprocessing.input.vocab;
  if (!own || !Array.isArray(stored) || JSON.stringify(stored) === JSON.stringify(own)) return;
  const fix = 'Make the loaders with its words as textVocab, or carry them over with saveEncoder and loadEncoder.';
  throw new OnecycleError('BAD_WEIGHTS', `${path} was trained on other words, or another order of them. ${fix}`);
}

function vocabOf({ vocab, target }: ModelFile['manifest']): unknown[] {
  const stored = vocab ?? (isRecord(target) && isRecord(target.config) ? target.config.vocab : undefined);
  return Array.isArray(stored) ? stored : [];
}
