import { check, countOf, DataLoader, type DataLoaderOptions, notify, OnecycleError, type Random } from '@onecycle/core';
import { Streams, type StreamsPlan } from './streams.js';

function countStreams({ corpus, seqLen }: StreamsPlan, options: DataLoaderOptions): number {
  const bs = check.integer('bs', options.bs ?? 64);
  const nTargets = Math.max(0, corpus.nTokens - 1);
  const isTraining = options.training ?? options.shuffle ?? false;
  const filled = Math.floor(nTargets / seqLen);
  if (filled >= bs) return bs;
  if (!isTraining) return Math.max(1, filled);

  const found = `The training texts have only ${countOf(corpus.nTokens, 'token')}`;
  if (filled === 0) {
    const fix = 'Add texts, or lower seqLen.';
    throw new OnecycleError('BAD_DATA', `${found}, too few for one batch: a row of it takes ${seqLen + 1}. ${fix}`);
  }
  notify(`${found}, so a batch has ${countOf(filled, 'row')} of ${seqLen}, not ${bs}.`);
  return filled;
}

/** Batches for a language model. Shuffling reorders the texts, and never the batches, which follow on from each other. */
export class LmDataLoader extends DataLoader<Streams> {
  constructor({ plan }: Pick<Streams, 'plan'>, options: DataLoaderOptions = {}) {
    if (options.sampler) {
      const fix = 'Choose the texts before making the loaders.';
      throw new OnecycleError(
        'BAD_OPTION',
        `A language model reads its texts as streams, so it takes no sampler. ${fix}`,
      );
    }
    const bs = countStreams(plan, options);
    super(new Streams(plan, bs), { ...options, bs });
  }

  /** The same batches, with the last as long as the others. */
  withLastPadded(): LmDataLoader {
    return new LmDataLoader({ plan: { ...this.dataset.plan, padLast: true } }, this.options);
  }

  protected override arrange(indices: readonly number[], random: Random): readonly number[] {
    if (this.options.shuffle) this.dataset.orderTexts((order) => random.shuffled(order));
    return Array.from(indices.keys());
  }
}
