import type { View } from '@onecycle/core';
import type { Cell } from '@onecycle/table';
import type { Feature, Features } from './features.js';

const MISSING = '(missing)';
/** A processed row does not tell a category that training never saw from a gap. */
const UNKNOWN = '(missing or new)';
/** How many of a value's digits are sure to survive float32. */
const DIGITS = 6;

/** A processed row as people read it. A column and the flag of its gaps are one field. */
export function viewOfRow({ cats, conts }: Features, values: ArrayLike<number>): View {
  const levelAt = (at: number): Cell => cats[at].levels[values[at] - 1] ?? null;
  const flags = new Map(cats.flatMap(({ name, marksGaps }, at) => (marksGaps ? [[name, at]] : [])));

  const categories = cats.flatMap((feature, at) => {
    const level = levelAt(at);
    const text = level === null ? UNKNOWN : cellText(level, feature);
    return feature.marksGaps ? [] : [{ name: feature.name, text, positions: [at] }];
  });
  const quantities = conts.map((feature, index) => {
    const [at, flag] = [cats.length + index, flags.get(`${feature.name}_na`)];
    const distance = values[at] * feature.std;
    const isGap = Number.isNaN(distance) || (flag !== undefined && levelAt(flag) === true);
    const text = isGap ? MISSING : cellText(withoutNoise(feature.mean, distance), feature);
    return { name: feature.name, text, positions: flag === undefined ? [at] : [at, flag] };
  });
  return { kind: 'fields', fields: [...categories, ...quantities] };
}

/** Only the distance from the mean went through float32, so its size says which digits are noise. */
function withoutNoise(mean: number, distance: number): number {
  const decimals = DIGITS - Math.ceil(Math.log10(Math.abs(distance)));
  return Number((mean + distance).toFixed(Math.min(Math.max(decimals, 0), 12)));
}

function cellText(cell: NonNullable<Cell>, { format, part }: Feature): string {
  if (format.type === 'date' && !part) return new Date(Number(cell)).toISOString().replace('T00:00:00.000Z', '');
  return typeof cell === 'boolean' && format.spellings ? format.spellings[Number(cell)] : String(cell);
}
