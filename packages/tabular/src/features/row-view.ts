import type { View } from '@onecycle/core';
import type { Cell } from '@onecycle/table';
import type { ContFeature, Feature, Features } from './features.js';

const MISSING = '(missing)';
/** A processed row does not tell a category that training never saw from a gap. */
const UNKNOWN = '(missing or new)';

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
    const isGap = Number.isNaN(values[at]) || (flag !== undefined && levelAt(flag) === true);
    const text = isGap ? MISSING : cellText(unprocessed(values[at], feature), feature);
    return { name: feature.name, text, positions: flag === undefined ? [at] : [at, flag] };
  });
  return { kind: 'fields', fields: [...categories, ...quantities] };
}

/** The shortest number that is processed to this float32, which is the one that was written unless that had more digits. */
function unprocessed(value: number, { mean, std }: ContFeature): number {
  const noisy = value * std + mean;
  const candidates = [0, ...Array.from({ length: 15 }, (_, digits) => Number(noisy.toPrecision(digits + 1)))];
  return candidates.find((candidate) => Math.fround((candidate - mean) / std) === value) ?? noisy;
}

function cellText(cell: NonNullable<Cell>, { format, part }: Feature): string {
  if (format.type === 'date' && !part) return new Date(Number(cell)).toISOString().replace('T00:00:00.000Z', '');
  return typeof cell === 'boolean' && format.spellings ? format.spellings[Number(cell)] : String(cell);
}
