import { check, type Learner, type Scores } from '@onecycle/core';
import type { Picture, TextPicture } from '@onecycle/plot';
import { type ConfusedPair, mostConfusedIn } from './classes/confusion.js';
import { confusionPicture } from './classes/confusion-picture.js';
import type { InterpretationOptions, TopLossesOptions } from './interpretation.js';
import { maskPicture } from './masks/mask-picture.js';
import { type PixelScores, pixelScoresOf } from './masks/pixel-scores.js';
import { exhibitsOf, type MaskResult, survey, type Survey } from './masks/survey.js';
import { saveMaskReport } from './report/mask-report.js';
import { checkReport, type ReportOptions } from './report/report.js';

/** How a model that gives each pixel a class does on a labelled loader. It keeps counts, and no mask or probability. */
export class SegmentationInterpretation {
  /** The classes, in the order of the matrix's rows and columns. */
  readonly vocab: readonly string[];
  /** The loss and the learner's metrics on these images. */
  readonly scores: Scores;
  readonly #survey: Survey;

  private constructor(found: Survey) {
    this.vocab = found.classes.map(({ name }) => name);
    this.scores = found.scores;
    this.#survey = found;
  }

  /** Makes one pass over the validation set, or over `dl`. */
  static async fromLearner(
    learn: Learner,
    options: Omit<InterpretationOptions, 'vocab'> = {},
  ): Promise<SegmentationInterpretation> {
    check.options('SegmentationInterpretation.fromLearner', options, ['dl', 'signal']);
    return new SegmentationInterpretation(await survey(learn, options));
  }

  /** The images of the largest loss, worst first. */
  topLosses(options: TopLossesOptions = {}): MaskResult[] {
    check.options('topLosses', options, ['k', 'largest']);
    const { items } = this.#survey;
    const { k = items.length, largest = true } = options;
    return (largest ? items : items.toReversed()).slice(0, check.integer('k', k));
  }

  /** Each image beside its actual and its predicted mask; by default, four. */
  async plotTopLosses(options: TopLossesOptions = {}): Promise<Picture> {
    check.options('plotTopLosses', options, ['k', 'largest']);
    const { k = 4, largest = true } = options;
    const items = this.topLosses({ k: check.integer('k', k, { max: 300 }), largest });
    return maskPicture(await exhibitsOf(this.#survey, items), largest ? 'Top losses' : 'Smallest losses');
  }

  /** In the order of `vocab`. */
  scoresPerClass(): PixelScores[] {
    return pixelScoresOf(this.#survey);
  }

  /** Pixels by `[actual][predicted]`. */
  confusionMatrix(): number[][] {
    return this.#survey.matrix.map((counts) => [...counts]);
  }

  /** The mistakes that were made for at least `minVal` pixels, by default one; the commonest first. */
  mostConfused(options: { readonly minVal?: number | undefined } = {}): ConfusedPair[] {
    check.options('mostConfused', options, ['minVal']);
    return mostConfusedIn(this.vocab, this.#survey.matrix, check.integer('minVal', options.minVal ?? 1));
  }

  /** Each row shows the shares of its class; with `normalize: false`, counts of pixels. */
  plotConfusionMatrix(options: { readonly normalize?: boolean | undefined } = {}): TextPicture {
    check.options('plotConfusionMatrix', options, ['normalize']);
    return confusionPicture(this.vocab, this.#survey.matrix, options.normalize ?? true);
  }

  /** Writes all of this as one HTML page, which needs no server and no network. */
  async report(path: string, options: Omit<ReportOptions, 'maxItems'> = {}): Promise<void> {
    check.options('report', options, ['title', 'k']);
    await saveMaskReport(this.#survey, path, checkReport(path, options));
  }
}
