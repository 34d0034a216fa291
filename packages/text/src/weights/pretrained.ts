import { platform } from '#platform';
import { check, OnecycleError, quote, team } from '@onecycle/core';
import type { TextArchitecture } from '../models/architecture.js';

export interface PretrainedOptions {
  /** Starts from the architecture's pretrained language model, with all but the last group frozen; true by default. */
  readonly pretrained?: boolean | undefined;
  /** A language model that fastai saved, to use instead: its `.pth` file and its pickled word list. */
  readonly pretrainedFnames?: readonly [weights: string, words: string] | undefined;
  /** By default as the loaders read, which it must agree with. */
  readonly backwards?: boolean | undefined;
}

export const PRETRAINED_OPTIONS = ['pretrained', 'pretrainedFnames', 'backwards'] as const;

const FROM_SCRATCH = 'pass { pretrained: false } to train from scratch';

/** The two files to start from, downloaded if need be; nothing for a model that is trained from scratch. */
export async function findPretrained(
  { name, pretrained: archives }: TextArchitecture,
  {
    pretrained = true,
    pretrainedFnames,
    backwards,
    config = {},
  }: PretrainedOptions & { readonly config?: object | undefined },
  readsBackwards: boolean,
): Promise<readonly [string, string] | undefined> {
  if (backwards !== undefined && backwards !== readsBackwards)
    refuse(`backwards is ${String(backwards)}, but not for the loaders. Give it to them; the learner follows.`);
  if (pretrainedFnames && check.list('pretrainedFnames', pretrainedFnames).length !== 2)
    refuse("pretrainedFnames takes two paths, as in ['lstm.pth', 'words.pkl'].");
  if (pretrainedFnames ?? !check.boolean('pretrained', pretrained)) return pretrainedFnames;

  const archive = readsBackwards ? archives?.backward : archives?.forward;
  if (!archives || !archive) refuse(`${name} has no pretrained weights for these texts, so ${FROM_SCRATCH}.`);
  for (const [key, needed] of Object.entries(archives.config)) {
    const given = (config as Record<string, unknown>)[key] ?? needed;
    if (given !== needed)
      refuse(
        `The pretrained ${name} has ${key} ${quote(needed)}, not ${quote(given)}. Leave that out, or ${FROM_SCRATCH}.`,
      );
  }
  return filesOf(archive, name);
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
