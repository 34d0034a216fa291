import { check } from '@onecycle/core';
import type { BeamSearchOptions } from './options.js';
import { topPlaces } from './sampling.js';
import type { Task } from './task.js';

const MOST_BEAMS = 100_000;

/** A continuation, as a chain that it shares with its siblings. */
interface Beam {
  readonly logProb: number;
  readonly last?: { readonly word: number; readonly before: Beam; readonly row: number };
}

function wordsOf(beam: Beam): number[] {
  const words: number[] = [];
  for (let link = beam.last; link; link = link.before.last) words.push(link.word);
  return words.reverse();
}

/** The continuations that are left at the end, likeliest first. */
export async function searchBeams(
  { reader, nWords, allowed }: Task,
  options: BeamSearchOptions,
): Promise<{ words: number[]; logProb: number }[]> {
  const topK = check.integer('topK', options.topK ?? 10, { max: 1000 });
  const beamSz = check.integer('beamSz', options.beamSz, { max: MOST_BEAMS });
  let beams: Beam[] = [{ logProb: 0 }];
  for (let step = 0; step < nWords; step++) {
    const links = beams.flatMap(({ last }) => last ?? []);
    if (step > 0)
      await reader.append(
        links.map(({ word }) => word),
        links.map(({ row }) => row),
      );
    const grown = reader.mapNext((probs, row) =>
      topPlaces(allowed(probs), Math.min(topK, beamSz)).map((word) => ({
        logProb: beams[row].logProb + Math.log(probs[word]),
        last: { word, before: beams[row], row },
      })),
    );
    beams = grown
      .flat()
      .sort((a, b) => b.logProb - a.logProb)
      .slice(0, beamSz);
  }
  return beams.map((beam) => ({ words: wordsOf(beam), logProb: beam.logProb }));
}
