import { check, notify } from '@onecycle/core';
import type { GenerateOptions } from './options.js';
import { draw, likeliest } from './sampling.js';
import type { Task } from './task.js';

/** Draws each word from the model's probabilities, and feeds it back. */
export async function generate({ reader, nWords, random, allowed }: Task, options: GenerateOptions): Promise<number[]> {
  const temperature = check.number('temperature', options.temperature ?? 1, { min: 0 });
  const minP = check.number('minP', options.minP ?? 0, { min: 0, max: 1 });
  const words: number[] = [];
  let unmet = 0;
  const choose = (probs: Float32Array): number => {
    if (probs[likeliest(allowed(probs))] < minP) unmet++;
    else if (minP > 0) probs = probs.map((prob) => (prob < minP ? 0 : prob));
    return draw(probs, temperature, random);
  };
  while (words.length < nWords) {
    const last = words.slice(-1);
    if (last.length > 0) await (options.onlyLastWord ? reader.begin(Int32Array.from(last)) : reader.append(last));
    words.push(...reader.mapNext(choose));
  }
  if (unmet > 0) notify(`For ${unmet} of ${nWords} words, none was as likely as minP, so it was ignored. Lower it.`);
  return words;
}
