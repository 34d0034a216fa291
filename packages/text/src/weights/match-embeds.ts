import { type HostArray, OnecycleError, quote, rowOf, type Weights } from '@onecycle/core';

const HAS_A_ROW_FOR_EACH_WORD = /(^|\.)(embedding\.weight|decoder\.(weight|bias))$/;

function meanRow(table: HostArray): Float64Array {
  const [count] = table.shape;
  const mean = new Float64Array(table.data.length / count);
  table.data.forEach((value, index) => (mean[index % mean.length] += value / count));
  return mean;
}

/** Weights for another vocabulary: each word keeps its row of the embedding and decoder, and a new word gets the mean row. */
export function matchEmbeds(
  weights: Weights,
  oldVocab: readonly string[],
  newVocab: readonly string[],
): Map<string, HostArray> {
  const oldIds = new Map(oldVocab.map((word, id) => [word, id]));
  const remapped = (name: string, table: HostArray): HostArray => {
    const [count, ...rest] = table.shape;
    if (count !== oldVocab.length) {
      const found = `${quote(name)} has ${count} rows, but its word list has ${oldVocab.length} words.`;
      throw new OnecycleError('BAD_WEIGHTS', `${found} Use the list that was saved with these weights.`);
    }
    const mean = meanRow(table);
    const data = new Float32Array(newVocab.length * mean.length);
    newVocab.forEach((word, id) => {
      // A word that is listed twice, as xxfake is, stays where it was.
      const oldId = oldVocab[id] === word ? id : oldIds.get(word);
      data.set(oldId === undefined ? mean : rowOf(table, oldId).data, id * mean.length);
    });
    return { data, shape: [newVocab.length, ...rest] };
  };
  return new Map(
    [...weights].map(([name, array]) => [name, HAS_A_ROW_FOR_EACH_WORD.test(name) ? remapped(name, array) : array]),
  );
}
