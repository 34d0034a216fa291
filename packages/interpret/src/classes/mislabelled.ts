import type { HostArray } from '@onecycle/core';
import type { Confusion } from './confusion.js';

/**
 * The places of the items whose label is in doubt, most doubtful first. The rule is that of confident learning: the
 * model must be at least as sure of another class as it is, on average, of the items that are labelled with that class.
 */
export function doubtfulPlaces({ vocab, actual, predicted }: Confusion, { data }: HostArray): Int32Array {
  const probability = (place: number, label: number): number => data[place * vocab.length + label];
  const [sums, counts] = [new Float64Array(vocab.length), new Float64Array(vocab.length)];
  for (let place = 0; place < predicted.length; place++) {
    const own = probability(place, actual[place]);
    if (Number.isNaN(own)) continue;
    sums[actual[place]] += own;
    counts[actual[place]]++;
  }
  const margin = (place: number): number => probability(place, predicted[place]) - probability(place, actual[place]);
  const isInDoubt = (place: number): boolean => {
    const other = predicted[place];
    return other !== actual[place] && probability(place, other) >= sums[other] / counts[other];
  };
  return predicted
    .map((_, place) => place)
    .filter(isInDoubt)
    .sort((a, b) => margin(b) - margin(a) || a - b);
}
