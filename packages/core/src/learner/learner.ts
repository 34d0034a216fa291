import { platform } from '#platform';
import type { Precision } from '@onecycle/ops';
import type { DataLoader } from '../data/data-loader.js';
import type { DataLoaders } from '../data/data-loaders.js';
import { loadCheckpoint, saveCheckpoint } from '../files/checkpoint.js';
import { writeExport } from '../files/export.js';
import { headTraining } from '../head/fit-head.js';
import type { Module } from '../layers/module.js';
import type { Loss } from '../losses/loss.js';
import { checkMetric } from '../metrics/check-metric.js';
import type { Metric } from '../metrics/metric.js';
import type { Optimizer } from '../optim/optimizer.js';
import { type PerGroup, slice } from '../optim/per-group.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { ready } from '../tensor/engine.js';
import { PRECISIONS } from '../tensor/precision.js';
import { tidy } from '../tensor/scope.js';
import { adaptedHeadTraining, carryingOn, checkGroups, Pace, ratesOf, usualEpochs } from '../tune/auto-tune.js';
import { flatCos, sgdr } from './annealing.js';
import type { Callback } from './callback.js';
import { describeLoop } from './describe-loop.js';
import { Loop, type OwnTraining } from './loop.js';
import { LrFinder, type LrFindResult } from './lr-find.js';
import { type ModelSummary, summarizeModel } from './model-summary.js';
import { type Moms, oneCycle } from './one-cycle.js';
import type {
  AutoTuneOptions,
  EvaluateOptions,
  FineTuneOptions,
  FitFlatCosOptions,
  FitHeadOptions,
  FitOneCycleOptions,
  FitOptions,
  FitSgdrOptions,
  LearnerOptions,
  LoadOptions,
  LrFindOptions,
  RunOptions,
  SaveOptions,
  TrainOptions,
} from './options.js';
import { CYCLE_OPTIONS, LEARNER_OPTIONS, RUN_OPTIONS, TRAIN_OPTIONS } from './options.js';
import { type PredictAllOptions, type Predictor, predictorOf } from './predictor.js';
import { GatherPreds, type Preds } from './preds.js';
import { Progress } from './progress.js';
import { type EpochResult, type Recorder, Recording } from './recorder.js';
import { type Scores, Scoring } from './scoring.js';
import { checkEvaluated, checkLoaders, noteDifferences } from './loader-checks.js';
import { chooseLoss, createOptimizer } from './set-up.js';
import { thenRestore } from './snapshot.js';
import { type TtaOptions, type TtaPreds, withAugmentation } from './tta.js';

/** A model, its data, a loss and an optimizer, and the ways to train and use them. It owns the model. */
export class Learner<Input = unknown, Prediction = unknown, Model extends Module = Module> implements Disposable {
  /** What `optFunc` made of the parameter groups. */
  readonly opt: Optimizer;
  readonly #recording = new Recording();
  /** The losses, rates and epochs of the latest fit, and the history of all. */
  readonly recorder: Recorder = this.#recording;
  lossFunc: Loss;
  /** The rate of a fit that is given none. */
  lr: PerGroup;
  /** The weight decay of a fit that is given none. */
  wd: PerGroup;
  /** The momentum of a cycle that is given none. */
  moms: Moms;
  /** Computed on the validation set after each epoch. */
  metrics: Metric[];
  /** The callbacks of every run. */
  cbs: Callback[];
  /** Whether the bar and the epoch table are shown. */
  progress: boolean;
  readonly #trainBn: boolean;
  #dls: DataLoaders<Input, Prediction>;
  #precision: Precision = 'fp32';
  #training: Loop | undefined;

  constructor(
    dls: DataLoaders<Input, Prediction>,
    readonly model: Model,
    options: LearnerOptions<Model> = {},
  ) {
    check.options('Learner', options, LEARNER_OPTIONS);
    this.#dls = checkLoaders(dls);
    this.precision = options.precision ?? 'fp32';
    this.lossFunc = chooseLoss(dls, options.lossFunc);
    this.opt = createOptimizer(model, options);
    this.lr = options.lr ?? this.opt.hypers.map(({ lr }) => lr);
    this.wd = options.wd ?? this.opt.hypers.map(({ wd }) => wd);
    this.moms = options.moms ?? [0.95, 0.85, 0.95];
    this.metrics = check.list('metrics', options.metrics ?? []).map(checkMetric);
    this.cbs = [...check.list('cbs', options.cbs ?? [])];
    this.progress = options.progress ?? true;
    this.#trainBn = options.trainBn ?? true;
  }

  get dls(): DataLoaders<Input, Prediction> {
    return this.#dls;
  }

  /** Trains on other data from now on, such as larger images. */
  set dls(next: DataLoaders<Input, Prediction>) {
    noteDifferences(this.#dls, checkLoaders(next));
    this.#dls = next;
  }

  get precision(): Precision {
    return this.#precision;
  }

  /** Holds from the next pass through the model, for this learner alone. */
  set precision(next: Precision) {
    this.#precision = check.oneOf('precision', next, PRECISIONS);
  }

  /** Trains at a constant learning rate. */
  async fit(nEpoch: number, options: FitOptions = {}): Promise<EpochResult[]> {
    check.options('fit', options, ['lr', ...TRAIN_OPTIONS]);
    check.integer('The number of epochs', nEpoch, { min: 0 });
    const { lr = this.lr, wd = this.wd, resetOpt, signal } = options;
    const loop = new Loop(this, 'fit', this.#callbacks(options, this.#recording), signal);
    return this.#exclusively(loop, async () => {
      if (resetOpt) this.opt.clearState();
      this.opt.setHypers({ lr, wd });
      await loop.fit(nEpoch);
      return this.recorder.epochs;
    });
  }

  /** Trains with a rate that warms up and then anneals, which suits most problems better than a constant one. */
  async fitOneCycle(nEpoch: number, options: FitOneCycleOptions = {}): Promise<EpochResult[]> {
    check.options('fitOneCycle', options, ['lrMax', ...CYCLE_OPTIONS]);
    const { lrMax = this.lr, moms = this.moms } = options;
    return this.#fitWith(oneCycle(this.opt, { ...options, lrMax, moms }), nEpoch, options);
  }

  /** Trains at a constant rate, and anneals it at the end. It suits optimizers that need no warm-up, such as `ranger`. */
  async fitFlatCos(nEpoch: number, options: FitFlatCosOptions = {}): Promise<EpochResult[]> {
    check.options('fitFlatCos', options, ['lr', 'divFinal', 'pctStart', ...TRAIN_OPTIONS]);
    return this.#fitWith(flatCos(this.opt, options.lr ?? this.lr, options), nEpoch, options);
  }

  /** Anneals the rate to zero `nCycles` times: first over `cycleLen` epochs, and then over ever more. */
  async fitSgdr(nCycles: number, cycleLen: number, options: FitSgdrOptions = {}): Promise<EpochResult[]> {
    check.options('fitSgdr', options, ['lrMax', 'cycleMult', ...TRAIN_OPTIONS]);
    const { scheduler, nEpoch } = sgdr(this.opt, options.lrMax ?? this.lr, { ...options, nCycles, cycleLen });
    return this.#fitWith(scheduler, nEpoch, options);
  }

  /** Trains the head for `freezeEpochs`, and then the whole model for `nEpoch`, with lower rates for earlier layers. */
  async fineTune(nEpoch: number, options: FineTuneOptions = {}): Promise<EpochResult[]> {
    check.options('fineTune', options, ['baseLr', 'freezeEpochs', 'lrMult', ...CYCLE_OPTIONS]);
    const { baseLr = 2e-3, freezeEpochs = 1, lrMult = 100, pctStart = 0.3, div = 5, ...shared } = options;
    check.integer('The number of epochs', nEpoch, { min: 0 });
    const headLr = check.number('baseLr', baseLr, { above: 0 }) / 2;
    const unfrozen = {
      ...shared,
      lrMax: slice(headLr / check.number('lrMult', lrMult, { above: 0 }), headLr),
      pctStart,
      div,
    };
    // A bad option of the second phase should not wait for the first to end.
    oneCycle(this.opt, { moms: this.moms, ...unfrozen });

    this.#checkIdle();
    this.freeze();
    const first = await this.fitOneCycle(freezeEpochs, { ...shared, lrMax: slice(baseLr), pctStart: 0.99 });
    this.unfreeze();
    if (this.#recording.isWithinEpoch) return first;
    return [...first, ...(await this.fitOneCycle(nEpoch, unfrozen))];
  }

  /**
   * Runs the body once over the training set, without augmentation, and fits the head to those features as a regularized
   * linear model of the learner's loss. It counts as a fit of one epoch, with no training batches. The body stays as it is.
   *
   * Any model will do whose last parameter group ends it with a `Linear`, and gives one row for each item. Around that may
   * be `BatchNorm` and `Dropout`; before it, more `Linear`s with a `ReLU` or `GELU` each, and at least two units for each
   * output; after it, `SigmoidRange`, `Sigmoid` or `LogSoftmax`. Whatever enters these layers is the features. They take
   * 4 bytes each, up to 1 GB, and about four times that during the fit.
   */
  async fitHead(options: FitHeadOptions = {}): Promise<EpochResult[]> {
    check.options('fitHead', options, ['penalty', ...RUN_OPTIONS]);
    const { penalty } = options;
    if (penalty !== undefined) check.number('penalty', penalty, { above: 0 });
    return this.#fitOwn(() => headTraining(this, { penalty }), options);
  }

  /**
   * Fine-tunes a pretrained image model with nothing to choose. It adapts the first parameter group's batch norms to the
   * training set and fits the head as `fitHead` does, and then trains all but that group for one cycle of `nEpoch`: by
   * default 3, or none with fewer than 50 training items a class. No step of it depends on the validation set.
   */
  async autoTune(nEpoch = usualEpochs(this), options: AutoTuneOptions = {}): Promise<EpochResult[]> {
    check.options('autoTune', options, ['lr', ...RUN_OPTIONS]);
    check.integer('The number of epochs', nEpoch, { min: 0 });
    const { lr, signal } = options;
    const cbs = check.list('cbs', options.cbs ?? []);
    if (lr !== undefined) check.number('lr', lr, { above: 0 });
    checkGroups(this);

    const pace = new Pace();
    const first = await this.#fitOwn(() => adaptedHeadTraining(this, pace), { cbs: [pace, ...cbs], signal });
    this.unfreeze();
    if (nEpoch === 0 || this.#recording.isWithinEpoch) return first;
    for (const parameter of this.opt.groups[0]) parameter.trainable = false;
    try {
      const cycle = { lrMax: ratesOf(this, lr ?? pace.lr), cbs: [carryingOn(this, signal), ...cbs], signal };
      return [...first, ...(await this.fitOneCycle(nEpoch, cycle))];
    } finally {
      this.unfreeze();
    }
  }

  /** Tries ever higher learning rates and suggests one. The learner, and the random streams, end as they began. */
  async lrFind(options: LrFindOptions = {}): Promise<LrFindResult> {
    check.options('lrFind', options, ['startLr', 'endLr', 'numIt', 'stopDiv', ...RUN_OPTIONS]);
    const finder = new LrFinder(options);
    const loop = new Loop(
      this,
      'lrFind',
      [finder, ...this.#callbacks(options, finder.recorder, finder.numIt)],
      options.signal,
    );
    const search = async (): Promise<LrFindResult> => {
      this.opt.setHypers({ wd: this.wd });
      await loop.fit(Math.ceil(finder.numIt / this.dls.train.length));
      return finder.result;
    };
    return this.#exclusively(loop, () => thenRestore(this, search));
  }

  /** Freezes the parameter groups before the one at `index`, which counts from the end if negative. */
  freezeTo(index: number): void {
    const { groups } = this.opt;
    check.integer('The group to freeze to', index, { min: -groups.length, max: groups.length });
    const first = index < 0 ? groups.length + index : index;
    groups.forEach((group, place) => {
      for (const parameter of group)
        parameter.trainable = place >= first || (this.#trainBn && parameter.role === 'norm');
    });
    this.opt.clearState();
  }

  /** Freezes all but the last parameter group. */
  freeze(): void {
    if (this.opt.groups.length < 2)
      notify(
        'The model has one parameter group, so nothing is frozen. To train a part of it, give the learner a splitter.',
      );
    this.freezeTo(-1);
  }

  /** Lets every parameter group train. */
  unfreeze(): void {
    this.freezeTo(0);
  }

  /** The loss and the metrics on a labelled loader. */
  async validate(options: EvaluateOptions = {}): Promise<Scores> {
    const { scores } = await this.#evaluate(this.#loaderFor('validate', options), new Scoring(this), options);
    if (scores) return scores;
    const fix = 'Keep some items for validation, or pass { dl: dls.testDl(items, { withLabels: true }) }.';
    throw new OnecycleError('BAD_DATA', `There are no labelled items to validate on. ${fix}`);
  }

  /** The model's answer, and its loss, for every item of a loader. */
  async getPreds(options: EvaluateOptions = {}): Promise<Preds> {
    return this.#predsOf(this.#loaderFor('getPreds', options), options);
  }

  /** `getPreds` with test-time augmentation: joins the answers for each item as it is, and for `n` augmented views of it. */
  async tta(options: TtaOptions = {}): Promise<TtaPreds> {
    const plain = this.#loaderFor('tta', options, ['n', 'beta', 'useMax']);
    return withAugmentation(this, plain, options, (dl) => this.#predsOf(dl, options));
  }

  /** The answer for one input, as the target block decodes it. No callback runs. */
  predict(input: Input): Promise<Prediction> {
    return this.predictor.predict(input);
  }

  /** `predict` in batches, in the order of the inputs. */
  predictAll(inputs: readonly Input[], options?: PredictAllOptions): Promise<Prediction[]> {
    return this.predictor.predictAll(inputs, options);
  }

  /** Each layer's output shape and parameter count, for one batch. */
  async summary(): Promise<ModelSummary> {
    const dl = this.dls.train.forEvaluation();
    const batch = await dl.oneBatch();
    return tidy(() => summarizeModel(this.model, dl.toTensors(batch).x));
  }

  /** Prints the loop's stages and hooks, with the callbacks that each hook runs. */
  showTrainingLoop(options: Pick<RunOptions, 'cbs'> = {}): void {
    check.options('showTrainingLoop', options, ['cbs']);
    platform.terminal.write(describeLoop(this.#callbacks(options, this.#recording)));
  }

  /** Writes a checkpoint, to go on training from. */
  save(path: string, options: SaveOptions = {}): Promise<void> {
    this.#noteIfUnfinished('save');
    return saveCheckpoint(this, path, options);
  }

  /** Takes the weights of a checkpoint or an export of the same architecture. */
  load(path: string, options: LoadOptions = {}): Promise<void> {
    return loadCheckpoint(this, path, options);
  }

  /** Writes all that `loadLearner` needs to predict, and nothing else. */
  export(path: string): Promise<void> {
    this.#noteIfUnfinished('export');
    return writeExport(this.predictor, path);
  }

  /** Frees the model and the optimizer's state. */
  dispose(): void {
    this.opt.dispose();
    this.model.dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  /** What `export` writes: the model, with all that prediction needs around it. */
  get predictor(): Predictor<Input, Prediction> {
    const { preprocessing } = this.dls;
    const readout = this.lossFunc.readout ?? preprocessing.target.loss?.readout ?? { activation: 'none' };
    return predictorOf(this.model, preprocessing, readout);
  }

  #callbacks({ cbs = [] }: RunOptions, recorder?: Recording, totalBatches?: number): Callback[] {
    const progress = this.progress ? new Progress(platform.terminal, recorder, totalBatches) : undefined;
    return [recorder ?? [], progress ?? [], this.cbs, check.list('cbs', cbs)].flat();
  }

  #fitWith(scheduler: Callback, nEpoch: number, options: TrainOptions): Promise<EpochResult[]> {
    const { wd, resetOpt, signal, cbs = [] } = options;
    return this.fit(nEpoch, { wd, resetOpt, signal, cbs: [scheduler, ...check.list('cbs', cbs)] });
  }

  #fitOwn(prepare: () => Promise<OwnTraining>, options: RunOptions): Promise<EpochResult[]> {
    const loop = new Loop(this, 'fit', this.#callbacks(options, this.#recording), options.signal);
    return this.#exclusively(loop, async () => {
      await loop.fit(1, await prepare());
      return this.recorder.epochs;
    });
  }

  #loaderFor(method: string, options: TtaOptions, own: readonly (keyof TtaOptions)[] = []): DataLoader {
    check.options(method, options, ['dl', ...own, ...RUN_OPTIONS]);
    const { dl = this.dls.valid } = options;
    checkEvaluated(dl, this.dls);
    return dl.forEvaluation();
  }

  async #evaluate<Gatherer extends Callback>(
    dl: DataLoader,
    gatherer: Gatherer,
    options: RunOptions,
  ): Promise<Gatherer> {
    await new Loop(this, 'evaluate', [gatherer, ...this.#callbacks(options)], options.signal).evaluate(dl);
    return gatherer;
  }

  async #predsOf(dl: DataLoader, options: RunOptions): Promise<Preds> {
    return (await this.#evaluate(dl, new GatherPreds(this.predictor.readout), options)).result;
  }

  #noteIfUnfinished(method: string): void {
    if (this.#training?.isInHook === false)
      notify(`${method} takes the weights of a run that has not ended. Is an await missing?`);
  }

  #checkIdle(): void {
    if (this.#training)
      throw new OnecycleError('BUSY', 'This learner is training already. Await that before starting again.');
  }

  async #exclusively<Result>(loop: Loop, train: () => Promise<Result>): Promise<Result> {
    this.#checkIdle();
    if (this.dls.train.length === 0) throw new OnecycleError('BAD_DATA', 'The training loader has no items.');
    this.#training = loop;
    try {
      await ready();
      return await train();
    } finally {
      this.#training = undefined;
    }
  }
}
