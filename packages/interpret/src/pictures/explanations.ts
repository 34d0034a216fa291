import { check } from '@onecycle/core';
import { barChart, imageGrid, type TextPicture, textTable } from '@onecycle/plot';
import type { Explanation } from '../explain/explanation.js';
import type { FieldImportance } from '../explain/importance.js';
import { refuse } from '../support/arguments.js';
import { brief, chance } from '../support/numbers.js';
import { type ItemsPicture, wordsCell } from './exhibits.js';

const MOST_BARS = 30;

/** An image beside its heat map, a text with its words highlighted, or a bar for each field. */
export function plotExplanation(explanation: Explanation): ItemsPicture {
  if (!(explanation as Partial<Explanation> | undefined)?.kind)
    refuse('plotExplanation', 'the result of explain', explanation);
  const { target, probability, value = NaN } = explanation;
  const title = probability === undefined ? `Why ${brief(value)}` : `Why ${target} (${chance(probability)})`;
  switch (explanation.kind) {
    case 'image': {
      const { pixels, heat } = explanation;
      return imageGrid({ title, cellSize: 224, cells: [{ pixels }, { pixels, heat }] });
    }
    case 'text':
      return textTable({
        title,
        columns: ['blue speaks for it, orange against'],
        rows: [[wordsCell(explanation.words)]],
      });
    case 'fields': {
      const fields = explanation.fields.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight)).slice(0, MOST_BARS);
      return barChart({
        title,
        categories: fields.map(({ name, text }) => `${name} = ${text}`),
        series: [{ name: 'weight', values: fields.map(({ weight }) => weight) }],
        valueLabel: probability === undefined ? 'Effect on the prediction' : 'Effect on the log-odds',
      });
    }
  }
}

/** A bar for each of the fields that matter most. */
export function plotImportance(importances: readonly FieldImportance[]): TextPicture {
  if (importances instanceof Promise) refuse('plotImportance', 'the result of permutationImportance', importances);
  const shown = check.list('What plotImportance draws', importances).slice(0, MOST_BARS);
  const cut = shown.length < importances.length ? `: the first ${shown.length} of ${importances.length} fields` : '';
  return barChart({
    title: `Permutation importance${cut}`,
    categories: shown.map(({ name }) => name),
    series: [{ name: 'importance', values: shown.map(({ importance }) => importance) }],
    valueLabel: 'Rise of the loss when the field is shuffled',
  });
}
