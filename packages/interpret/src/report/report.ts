import { check, countOf, isLeader, type Module, OnecycleError, quote } from '@onecycle/core';
import { saveFile } from '@onecycle/plot';
import { Confusion } from '../classes/confusion.js';
import type { Findings } from '../items/findings.js';
import { nanWarning } from '../items/outcomes.js';
import { brief, percent, sum } from '../support/numbers.js';
import { classesSection, labelsSection, mislabelledSection } from './class-sections.js';
import { matrixSection } from './matrix.js';
import { type Page, pageOf } from './page.js';
import { importanceSection, predictionsSection, topLossesSection, trainingSection } from './sections.js';

/** What a report is called, and how much it shows. */
export interface ReportOptions {
  /** The heading of the page; by default "Model report". */
  readonly title?: string | undefined;
  /** How many top losses are explained, and how many likely wrong labels are shown; by default 12. */
  readonly k?: number | undefined;
  /** How many items the cells of the confusion matrix show in all; by default 300. */
  readonly maxItems?: number | undefined;
}

interface Settings {
  readonly title: string;
  readonly k: number;
  readonly maxItems: number;
}

export const REPORT_OPTIONS = ['title', 'k', 'maxItems'] as const;

export function checkReport(path: string, { title = 'Model report', k = 12, maxItems = 300 }: ReportOptions): Settings {
  // A slip of the path must not overwrite a model or a table.
  if (!/\.html?$/i.test(check.path('The path of a report', path)))
    throw new OnecycleError('BAD_OPTION', `A report is a web page, so ${quote(path)} must end in .html.`);
  if (typeof title !== 'string') throw new OnecycleError('BAD_OPTION', `title must be text, but is ${quote(title)}.`);
  return {
    title,
    k: check.integer('k', k, { max: 200 }),
    maxItems: check.integer('maxItems', maxItems, { min: 0, max: 5000 }),
  };
}

export async function saveReport(findings: Findings, path: string, { title, k, maxItems }: Settings): Promise<void> {
  if (!isLeader()) return;
  const { task } = findings.subject;
  const confusion = task === 'classes' ? new Confusion(findings) : undefined;
  const sections = [
    await trainingSection(findings),
    confusion && (await matrixSection(findings, confusion, maxItems)),
    confusion && classesSection(confusion),
    task === 'labels' ? labelsSection(findings) : undefined,
    task === 'values' ? await predictionsSection(findings) : undefined,
    await importanceSection(findings),
    await topLossesSection(findings, k),
    confusion && (await mislabelledSection(findings, confusion, k)),
  ].filter((section) => section !== undefined);
  const summary = [summaryOf(findings), nanWarning(findings.outcomes)].join(' ').trim();
  const page = { title, summary, figures: figuresOf(findings, confusion), sections };
  await saveFile(path, await pageOf(page));
}

function summaryOf({ subject: { task, model }, outcomes, length }: Findings): string {
  const outputs = outcomes.preds.data.length / length;
  const answers = {
    classes: `One of ${outputs.toLocaleString('en-US')} classes`,
    labels: `Any of ${countOf(outputs, 'label')}`,
    values: outputs === 1 ? 'A quantity' : `${outputs.toLocaleString('en-US')} quantities`,
  };
  return `${answers[task]} for each of ${countOf(length, 'item')}, ${byModel(model)}.`;
}

export function byModel(model: Module): string {
  const parameters = sum(model.parameters().map(({ shape }) => shape.reduce((size, side) => size * side, 1)));
  return `by a model of ${countOf(parameters, 'parameter')}`;
}

function figuresOf({ scores: { loss, metrics }, length }: Findings, confusion: Confusion | undefined): Page['figures'] {
  const figures = new Map(Object.entries({ ...metrics, loss }).map(([name, value]) => [name, brief(value)]));
  if (!confusion) return [...figures];
  const errors = sum(confusion.errorsPerClass().map((each) => each.errors));
  figures.delete('accuracy');
  return [['accuracy', percent(1 - errors / length, 1)], ['errors', errors.toLocaleString('en-US')], ...figures];
}
