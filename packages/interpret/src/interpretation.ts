import { check, type HostArray, type Learner, pick, type Scores } from '@onecycle/core';
import { methodFor } from './explain/explanation.js';
import { examine, INTERPRETATION_OPTIONS, type InterpretationOptions } from './items/examine.js';
import type { Answer, Findings, ItemResult } from './items/findings.js';
import { maskClassesOf } from './items/viewer.js';
import { survey } from './masks/survey.js';
import { type ItemsPicture, pictureOf } from './pictures/exhibits.js';
import { exhibitAt } from './pictures/item-exhibit.js';
import { saveMaskReport } from './report/mask-report.js';
import { checkReport, REPORT_OPTIONS, type ReportOptions, saveReport } from './report/report.js';
import { checkLearner } from './support/arguments.js';

export type { InterpretationOptions };

export interface TopLossesOptions {
  /** How many items; by default all, or 9 for a picture. */
  readonly k?: number | undefined;
  /** With false, the items of the smallest loss. */
  readonly largest?: boolean | undefined;
}

export interface PlotTopLossesOptions extends TopLossesOptions {
  /** Highlights what made the model give each answer. */
  readonly explain?: boolean | undefined;
}

/** How a model does on each item of a labelled loader. It keeps only numbers, and reloads the items that it shows. */
export class Interpretation<Value extends Answer = Answer> {
  /** The activations, such as probabilities. Items run along the first axis, in the order of the data set. */
  readonly preds: HostArray;
  /** Each item's target, as the loss gets it. */
  readonly targets: HostArray;
  /** Each item's loss. */
  readonly losses: Float32Array;
  /** Each item's index in the data set. */
  readonly indices: Int32Array;
  /** The loss and the learner's metrics on these items. */
  readonly scores: Scores;
  readonly #findings: Findings;

  protected constructor(findings: Findings) {
    ({ preds: this.preds, targets: this.targets, losses: this.losses, indices: this.indices } = findings.outcomes);
    this.scores = findings.scores;
    this.#findings = findings;
  }

  /** Makes one pass over the validation set, or over `dl`. */
  static async fromLearner(learn: Learner, options: InterpretationOptions = {}): Promise<Interpretation> {
    check.options('Interpretation.fromLearner', options, INTERPRETATION_OPTIONS);
    return new Interpretation(await examine(learn, options));
  }

  /** The items of the largest loss, worst first. */
  topLosses(options: TopLossesOptions = {}): ItemResult<Value>[] {
    check.options('topLosses', options, ['k', 'largest']);
    const k = check.integer('k', options.k ?? this.losses.length);
    const places = this.#findings.byLoss(options.largest).subarray(0, k);
    return Array.from(places, (place) => this.#findings.itemAt(place) as ItemResult<Value>);
  }

  /** Those items, each with its target, its prediction and its loss. */
  async plotTopLosses(options: PlotTopLossesOptions = {}): Promise<ItemsPicture> {
    check.options('plotTopLosses', options, ['k', 'largest', 'explain']);
    const { k = 9, largest = true, explain = false } = options;
    const findings = this.#findings;
    const method = explain ? methodFor(findings.subject) : undefined;
    const exhibits = [];
    for (const place of findings.byLoss(largest).subarray(0, check.integer('k', k, { max: 1000 })))
      exhibits.push(await exhibitAt(findings, place, method));
    return pictureOf(exhibits, largest ? 'Top losses' : 'Smallest losses');
  }

  /** Writes all of this as one HTML page, which needs no server and no network. */
  async report(path: string, options: ReportOptions = {}): Promise<void> {
    check.options('report', options, REPORT_OPTIONS);
    await saveReport(this.#findings, path, checkReport(path, options));
  }
}

/** `fromLearner` and `report` in one call: those of `Interpretation`, or for masks of `SegmentationInterpretation`. */
export async function writeReport(
  learn: Learner,
  path: string,
  options: InterpretationOptions & ReportOptions = {},
): Promise<void> {
  check.options('writeReport', options, [...INTERPRETATION_OPTIONS, ...REPORT_OPTIONS]);
  const settings = checkReport(path, pick(options, REPORT_OPTIONS));
  const { target } = checkLearner('Interpretation', learn).dls.preprocessing;
  if (maskClassesOf(target)) await saveMaskReport(await survey(learn, options), path, settings);
  else await saveReport(await examine(learn, options), path, settings);
}
