import { countOf } from '@onecycle/core';
import { ClassificationReport } from '../classes/classification-report.js';
import type { Confusion } from '../classes/confusion.js';
import { doubtfulPlaces } from '../classes/mislabelled.js';
import type { Findings } from '../items/findings.js';
import { exhibitAt } from '../pictures/item-exhibit.js';
import { percent, range } from '../support/numbers.js';
import { clipped } from '../support/text.js';
import { cards } from './cards.js';
import { bar, markup, type Section, table } from './html.js';

export const MOST_ROWS = 200;
export const MOST_PAIRS = 10;

/** The scores of each class, worst first, and the commonest mistakes. */
export function classesSection(confusion: Confusion): Section {
  const { classes } = new ClassificationReport(confusion.vocab, confusion.matrix());
  const rows = classes
    .filter(({ support }) => support > 0)
    .sort((a, b) => a.f1 - b.f1)
    .map(({ label, precision, recall, f1, support }) => [
      clipped(label),
      bar(0, f1),
      ...[f1, precision, recall].map((score) => percent(score, 1)),
      Math.round(support * (1 - recall)).toLocaleString('en-US'),
      support.toLocaleString('en-US'),
    ]);
  const pairs = confusion
    .mostConfused(1)
    .slice(0, MOST_PAIRS)
    .map(({ actual, predicted, count }) => [`${clipped(actual)} → ${clipped(predicted)}`, String(count)]);
  const scores = table(
    'Scores by class',
    ['Class', '', 'F1', 'Precision', 'Recall', 'Errors', 'Items'],
    rows.slice(0, MOST_ROWS),
  );
  // With few classes, the matrix says this at a glance.
  const confused = classes.length > 4 && pairs.length > 0 && table('Most confused', ['Most confused', 'Items'], pairs);
  return {
    id: 'classes',
    title: 'Classes',
    note: rows.length > MOST_ROWS ? `The weakest ${MOST_ROWS} of ${rows.length}.` : 'The weakest first.',
    body: markup`<div class="${confused && 'beside'}">${scores}${confused}</div>`,
  };
}

/** The scores of each label of a multi-label model, worst first. */
export function labelsSection(findings: Findings): Section {
  const { outcomes, subject, length } = findings;
  const width = outcomes.preds.data.length / length;
  const matrices = range(width).map(() => [
    [0, 0],
    [0, 0],
  ]);
  for (let place = 0; place < length; place++) {
    findings.decodedAt(place).data.forEach((predicted, label) => {
      matrices[label][Number(outcomes.targets.data[place * width + label] > 0.5)][predicted]++;
    });
  }
  const rows = matrices
    .map((matrix, label) => new ClassificationReport(['', subject.viewer.nameOf(label)], matrix).classes[1])
    .sort((a, b) => a.f1 - b.f1)
    .map(({ label, precision, recall, f1, support }) => [
      clipped(label),
      bar(0, f1),
      ...[f1, precision, recall].map((score) => percent(score, 1)),
      support.toLocaleString('en-US'),
    ]);
  return {
    id: 'labels',
    title: 'Labels',
    note: rows.length > MOST_ROWS ? `The weakest ${MOST_ROWS} of ${rows.length}.` : 'The weakest first.',
    body: table('Scores by label', ['Label', '', 'F1', 'Precision', 'Recall', 'Items'], rows.slice(0, MOST_ROWS)),
  };
}

export async function mislabelledSection(findings: Findings, confusion: Confusion, most: number): Promise<Section> {
  const places = doubtfulPlaces(confusion, findings.outcomes.preds);
  const exhibits = await Promise.all(Array.from(places.subarray(0, most), (place) => exhibitAt(findings, place)));
  const rule = 'the model is surer of another class than it usually is of that class’s own items';
  const cut = places.length > most ? ` These are the first ${most}.` : '';
  return {
    id: 'mislabelled',
    title: 'Likely wrong labels',
    note:
      places.length === 0
        ? `None: there is no item where ${rule}.`
        : `For ${countOf(places.length, 'item')}, ${rule}. Look before you relabel: the model may be the one that is wrong.${cut}`,
    body: await cards(exhibits, 'page'),
  };
}
