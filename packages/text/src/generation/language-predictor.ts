import { check, countOf, notify, OnecycleError, Predictor, Random, randomStream, ready } from '@onecycle/core';
import { factsOf } from '../data/text-facts.js';
import type { TextInput } from '../data/text-codec.js';
import { LanguageModel } from '../models/language-model.js';
import { checkWordCount } from '../models/text-model.js';
import { specialTokens } from '../tokens/index.js';
import { FILLER } from '../tokens/special-tokens.js';
import { searchBeams } from './beam-search.js';
import { generate } from './generate.js';
import {
  BEAM_SEARCH_OPTIONS,
  type BeamSearchOptions,
  type ContinueOptions,
  GENERATE_OPTIONS,
  type GenerateOptions,
} from './options.js';
import { Reader } from './reader.js';
import { draw } from './sampling.js';
import type { Task } from './task.js';

const { bos, eos } = specialTokens;

/** What a language model's `predict` gives. */
export interface Generation {
  /** The given text with the new words. */
  readonly text: string;
  /** The new tokens alone, in reading order. */
  readonly tokens: string[];
}

/** One way to go on with a text. */
export interface ScoredGeneration extends Generation {
  /** The natural logarithm of the probability of the new tokens. */
  readonly logProb: number;
}

/** The way to go on that `beamSearch` chose, and its rivals. */
export interface BeamSearchResult extends ScoredGeneration {
  /** All that were left at the end, likeliest first. */
  readonly beams: ScoredGeneration[];
}

/** Goes on with texts. A backward model adds its words before them. Calls may overlap, with each other and with training. */
export class LanguagePredictor extends Predictor<TextInput, Generation> {
  /** The words that the model knows. */
  override get vocab(): readonly string[] {
    return factsOf(this).codec.vocab.words;
  }

  /** Draws the next words, one by one. */
  override async predict(text: TextInput, options: GenerateOptions = {}): Promise<Generation> {
    check.options('predict', options, GENERATE_OPTIONS);
    return this.#continue(text, options, async (task, spelt) => spelt(await generate(task, options)));
  }

  /** `predict` for each text in turn. */
  override async predictAll(
    texts: readonly TextInput[],
    options: GenerateOptions & { readonly bs?: number } = {},
  ): Promise<Generation[]> {
    // Texts are continued one at a time, whatever the batch size.
    const each = { ...options };
    delete each.bs;
    const generations: Generation[] = [];
    for (const text of check.list('The inputs of predictAll', texts)) generations.push(await this.predict(text, each));
    return generations;
  }

  /** Looks for the likeliest next words. */
  async beamSearch(text: TextInput, options: BeamSearchOptions = {}): Promise<BeamSearchResult> {
    check.options('beamSearch', options, BEAM_SEARCH_OPTIONS);
    const temperature = check.number('temperature', options.temperature ?? 0, { min: 0 });
    return this.#continue(text, options, async (task, spelt) => {
      const beamSz = options.beamSz ?? (task.reader.keepsTokens ? 10 : 1000);
      const beams = (await searchBeams(task, { ...options, beamSz })).map(({ words, logProb }) => ({
        ...spelt(words),
        logProb,
      }));
      const shares = beams.map(({ logProb }) => Math.exp(logProb - beams[0].logProb));
      return { ...beams[draw(shares, temperature, task.random)], beams };
    });
  }

  async #continue<Result>(
    text: TextInput,
    options: ContinueOptions,
    run: (task: Task, spelt: (words: readonly number[]) => Generation) => Promise<Result>,
  ): Promise<Result> {
    const { model, vocab } = this;
    if (!(model instanceof LanguageModel))
      throw new OnecycleError(
        'BAD_OPTION',
        'Only a LanguageModel goes on with a text. Make one with getLanguageModel.',
      );
    checkWordCount(model, vocab);
    const { codec } = factsOf(this);
    const { backwards } = codec.settings;
    const { noUnk = true, decoder, seed = randomStream('sample').seed(), signal } = options;
    const nWords = check.integer('nWords', options.nWords ?? 1, { min: 0 });
    const random = new Random(check.integer('seed', seed, { min: 0 }));
    await Promise.all([ready(), codec.tokenizer.load?.()]);

    // Without the mark of the end at which words are added, which would tell the model that the text is over.
    const whole = codec.tokensOf(text, { goesOn: !backwards });
    const { marks = [backwards ? bos : eos], separator } = codec.tokenizer.subwords ?? {};
    const edge = whole[backwards ? 0 : whole.length - 1];
    const isClosed = whole.length > 1 && marks.includes(edge) && edge !== separator;
    const prompt = !isClosed ? whole : backwards ? whole.slice(1) : whole.slice(0, -1);
    const spelt = (words: readonly number[]): Generation => {
      const tokens = (backwards ? words.toReversed() : words).map((id) => vocab[id]);
      const all = backwards ? [...tokens, ...prompt] : [...prompt, ...tokens];
      return {
        text: decoder?.(all.filter((token) => token !== bos)).join(' ') ?? codec.tokenizer.detokenize(all),
        tokens,
      };
    };
    const { padId, unknown } = codec.vocab;
    const banned = vocab.flatMap((word, id) =>
      id === padId || word === FILLER || (noUnk && word === unknown) ? id : [],
    );
    const allowed = (probs: Float32Array): Float32Array => {
      for (const id of banned) probs[id] = 0;
      return probs;
    };

    const reader = new Reader(model, signal);
    try {
      await reader.begin(codec.encode(prompt));
      const result = await run({ reader, nWords, random, allowed }, spelt);
      if (reader.forgotten > 0)
        notify(
          `The text outgrew the model's window of ${String(model.encoder.window)}, so it lost sight of ${countOf(reader.forgotten, 'token')}.`,
        );
      return result;
    } finally {
      reader.dispose();
    }
  }
}
