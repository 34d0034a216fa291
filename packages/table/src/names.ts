import { distance } from 'fastest-levenshtein';
import { quote, quoteAll, TableError } from './errors.js';

/** What two spellings of one name have in common. */
export const foldName = (name: string): string => name.trim().normalize().toLowerCase();

/** The candidate that `name` stands for: itself, or else the first that differs only in case or the spaces around it. */
export function matchingName(name: string, candidates: readonly string[]): string | undefined {
  if (candidates.includes(name)) return name;
  const wanted = foldName(name);
  return candidates.find((candidate) => foldName(candidate) === wanted);
}

/** The candidate that `name` is likeliest to be a misspelling of, if any is close. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const wanted = foldName(name);
  let nearest: string | undefined;
  // Two edits cover a swap of neighbouring letters, but would turn any very short name into any other.
  let fewestEdits = 1 + (wanted.length < 3 ? wanted.length - 1 : Math.max(2, Math.floor(wanted.length / 3)));
  for (const candidate of candidates) {
    const edits = distance(wanted, foldName(candidate));
    if (edits < fewestEdits) [nearest, fewestEdits] = [candidate, edits];
  }
  return nearest;
}

/** A sentence that leads from a wrong name to the right one. */
export function suggest(name: string, candidates: readonly string[]): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? `It has ${quoteAll(candidates)}.` : `Did you mean ${quote(nearest)}?`;
}

export function missingColumn(source: string, name: string, candidates: readonly string[]): TableError {
  return new TableError(
    'MISSING_COLUMN',
    `There is no column ${quote(name)} in ${source}. ${suggest(name, candidates)}`,
  );
}
