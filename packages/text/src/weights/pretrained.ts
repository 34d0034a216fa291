import { platform } from '#platform';
import { check, OnecycleError, quote, team, type Weights } from '@onecycle/core';
import type { TextCodec } from '../data/text-codec.js';
import type { TextArchitecture } from '../models/architecture.js';
import { haveSameWords, PAD_ID } from '../tokens/vocab.js';

/** Which weights a learner of texts starts from. */
export interface PretrainedOptions {
  /** Starts from the architecture's pretrained weights, with all but the last group frozen; true by default. */
  readonly pretrained?: boolean | undefined;
  /** A language model that fastai saved, to use instead: its `.pth` file and its pickled word list. */
  readonly pretrainedFnames?: readonly [weights: string, words: string] | undefined;
  /** By default as the loaders read, which it must agree with. */
  readonly backwards?: boolean | undefined;
}

export const PRETRAINED_OPTIONS = ['pretrained', 'pretrainedFnames', 'backwards'] as const;

const FROM_SCRATCH = 'pass { pretrained: false } to train from scratch';

/** What a learner starts from: a language model that fastai saved, with its words, or an encoder. */
export type Start =
  { readonly files: readonly [string, string] } | { readonly encoder: Weights; readonly source: string };

/** Downloads it if need be, once all else is found to fit. There is none for a model that is trained from scratch. */
export async function findPretrained(
  { name, pretrained: offered, tokenizer }: TextArchitecture,
  options: PretrainedOptions & { readonly config?: object | undefined },
  { vocab, settings }: TextCodec,
): Promise<Start | undefined> {
  const { pretrained = true, pretrainedFnames: files, backwards, config = {} } = options;
  if (backwards !== undefined && backwards !== settings.backwards)
    refuse(`backwards is ${String(backwards)}, but not for the loaders. Give it to them; the learner follows.`);
  if (files && check.list('pretrainedFnames', files).length !== 2)
    refuse("pretrainedFnames takes two paths, as in ['lstm.pth', 'words.pkl'].");
  if (files ?? !check.boolean('pretrained', pretrained)) return files && { files };

  const lacking = (): never => refuse(`${name} has no pretrained weights for these texts, so ${FROM_SCRATCH}.`);
  if (!offered) return lacking();
  for (const [key, needed] of Object.entries(offered.config as Record<string, unknown>)) {
    const given = (config as Record<string, unknown>)[key] ?? needed;
    if (given !== needed)
      refuse(
        `The pretrained ${name} has ${key} ${quote(needed)}, not ${quote(given)}. Leave that out, or ${FROM_SCRATCH}.`,
      );
  }
  if ('forward' in offered) {
    if (vocab.padId !== PAD_ID) lacking();
    return { files: await filesOf((settings.backwards ? offered.backward : offered.forward) ?? lacking(), name) };
  }
  if (settings.backwards) lacking();
  if (tokenizer?.subwords && !haveSameWords(tokenizer.subwords.vocab.words, vocab.words))
    refuse(`${name} reads only the tokens of its own tokenizer. Make the loaders with { tokenizer: arch.tokenizer }.`);
  return { encoder: await offered.weights(), source: name };
}

function refuse(message: string): never {
  throw new OnecycleError('BAD_OPTION', message);
}

async function filesOf(archive: { readonly url: string }, name: string): Promise<[string, string]> {
  try {
    const files = await team().leaderFirst(() => platform.unpack(archive));
    const [weights, words] = ['.pth', '.pkl'].map((extension) => files.find((file) => file.endsWith(extension)));
    if (weights === undefined || words === undefined) throw new Error(`${archive.url} lacks a .pth or a .pkl file.`);
    return [weights, words];
  } catch (cause) {
    const ways = `Or unpack the archive yourself and pass { pretrainedFnames: ['….pth', '….pkl'] }, or ${FROM_SCRATCH}.`;
    const message = `The pretrained weights of ${name} could not be fetched. ${(cause as Error).message}\n${ways}`;
    throw new OnecycleError('BAD_WEIGHTS', message, { cause });
  }
}
