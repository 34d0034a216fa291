import {
  accuracy,
  check,
  crossEntropyLoss,
  type DataLoader,
  DataLoaders,
  Learner,
  type Loss,
  type Module,
  OnecycleError,
  type Readout,
} from '@onecycle/core';
import { barChart, type TextPicture } from '@onecycle/plot';
import { ClassificationReport } from './classes/classification-report.js';
import { type ClassErrors, type ConfusedPair, Confusion } from './classes/confusion.js';
import { confusionPicture } from './classes/confusion-picture.js';
import { doubtfulPlaces } from './classes/mislabelled.js';
import { Interpretation } from './interpretation.js';
import { examine, INTERPRETATION_OPTIONS, type InterpretationOptions } from './items/examine.js';
import type { Findings, ItemResult } from './items/findings.js';
import { checkLearner, checkLoader } from './support/arguments.js';

/** The options of `ClassificationInterpretation.fromModel`. */
export interface InterpretModelOptions extends Omit<InterpretationOptions, 'dl'> {
  /** By default `crossEntropyLoss()`. For a model that ends in `LogSoftmax`, either that or `nllLoss()` will do. */
  readonly lossFunc?: Loss | undefined;
}

/** An interpretation of a model that gives each item one class. */
export class ClassificationInterpretation extends Interpretation<string> {
  /** The classes, in the order of the matrix's rows and columns. */
  readonly vocab: readonly string[];
  readonly #findings: Findings;
  readonly #confusion: Confusion;

  private constructor(findings: Findings) {
    super(findings);
    this.#findings = findings;
    this.#confusion = new Confusion(findings);
    this.vocab = this.#confusion.vocab;
  }

  /** Makes one pass over the validation set, or over `dl`. */
  static override async fromLearner(
    learn: Learner,
    options: InterpretationOptions = {},
  ): Promise<ClassificationInterpretation> {
    check.options('ClassificationInterpretation.fromLearner', options, INTERPRETATION_OPTIONS);
    const readout = classReadoutOf(checkLearner('ClassificationInterpretation', learn));
    return new ClassificationInterpretation(await examine(learn, options, readout));
  }

  /** For a hand-written loop, which has no learner. The model stays yours to dispose. */
  static async fromModel(
    model: Module,
    dl: DataLoader,
    options: InterpretModelOptions = {},
  ): Promise<ClassificationInterpretation> {
    check.options('ClassificationInterpretation.fromModel', options, ['vocab', 'lossFunc', 'signal']);
    const { lossFunc = crossEntropyLoss(), vocab = checkLoader('fromModel', dl).dataset.vocab, signal } = options;
    // The learner's own loaders leave out the batch transforms, or it would warn of those that it could not export.
    const plain = checkLoader('fromModel', dl).with({ batchTfms: [] });
    const learn = new Learner(new DataLoaders(plain, plain), model, { lossFunc, metrics: [accuracy], progress: false });
    return this.fromLearner(learn, { dl, vocab, signal });
  }

  /** Counts by `[actual][predicted]`. */
  confusionMatrix(): number[][] {
    return this.#confusion.matrix();
  }

  /** The mistakes that were made at least `minVal` times, by default once; the commonest first. */
  mostConfused(options: { readonly minVal?: number | undefined } = {}): ConfusedPair[] {
    check.options('mostConfused', options, ['minVal']);
    return this.#confusion.mostConfused(check.integer('minVal', options.minVal ?? 1));
  }

  /** The precision, recall and F1 of each class. */
  classificationReport(): ClassificationReport {
    return new ClassificationReport(this.vocab, this.confusionMatrix());
  }

  /** In the order of `vocab`. */
  errorsPerClass(): ClassErrors[] {
    return this.#confusion.errorsPerClass();
  }

  /** The items, or the first `k`, where the model is so sure of another class that their label deserves a second look. */
  likelyMislabelled(options: { readonly k?: number | undefined } = {}): ItemResult<string>[] {
    check.options('likelyMislabelled', options, ['k']);
    const k = check.integer('k', options.k ?? this.losses.length);
    const places = doubtfulPlaces(this.#confusion, this.preds).subarray(0, k);
    return Array.from(places, (place) => this.#findings.itemAt(place) as ItemResult<string>);
  }

  /** With `normalize`, each row shows the shares of its class. */
  plotConfusionMatrix(options: { readonly normalize?: boolean | undefined } = {}): TextPicture {
    check.options('plotConfusionMatrix', options, ['normalize']);
    return confusionPicture(this.vocab, this.confusionMatrix(), options.normalize ?? false);
  }

  /** The worst class first. With `normalize`, as shares of each class. */
  plotErrorsPerClass(options: { readonly normalize?: boolean | undefined } = {}): TextPicture {
    check.options('plotErrorsPerClass', options, ['normalize']);
    const measure = options.normalize ? 'errorRate' : 'errors';
    const classes = this.errorsPerClass().sort((a, b) => b[measure] - a[measure]);
    return barChart({
      title: 'Errors per class',
      categories: classes.map(({ label }) => label),
      series: [{ name: 'errors', values: classes.map((each) => each[measure]) }],
      valueLabel: 'Items taken for another class',
      percent: options.normalize,
    });
  }
}

function classReadoutOf({ predictor: { readout }, lossFunc, dls }: Learner): Readout {
  if (readout.activation === 'softmax' || readout.activation === 'exp') return readout;
  // Neither a loss of the user's own nor loaders made by hand say what the outputs are.
  if (!lossFunc.readout && !dls.preprocessing.target.loss) return { activation: 'softmax' };
  const found = readout.activation === 'sigmoid' ? 'any number of labels' : 'quantities';
  throw new OnecycleError(
    'BAD_OPTION',
    `ClassificationInterpretation needs one class for each item, and this model predicts ${found}. Use Interpretation.`,
  );
}
