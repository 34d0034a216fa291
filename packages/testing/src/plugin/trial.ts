import { createHash } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Core, HostArray, Learner, Plugin, Predictor, Preprocessing, Recipe } from './core.js';
import { manifestOf } from './files.js';
import type { DescribePluginOptions, PluginCase } from './options.js';
import { attempt, once } from './support.js';

const SEEDS = { training: 1, predicting: 2, loading: 3 };

/** All that one learner's life has shown. It holds no tensor. */
export interface Run {
  readonly preprocessing: Preprocessing;
  readonly recipes: readonly Recipe[];
  readonly loss: { readonly before: number; readonly after: number };
  /** A digest of each trained weight, by name. */
  readonly weights: ReadonlyMap<string, string>;
  /** A training batch, as `show` gets its rows. */
  readonly batch: { readonly x: HostArray; readonly y: HostArray | undefined };
  readonly alone: readonly unknown[];
  readonly together: readonly unknown[];
  readonly exported: { readonly manifest?: unknown; readonly alone?: readonly unknown[]; readonly error?: string };
  readonly tensorsLeft: number;
}

/** Takes a case through training, predicting and exporting. The checks share its two runs. */
export class Trial {
  readonly core: Core;
  readonly #plugins: readonly Plugin[];

  readonly first = once(() => this.#run());
  /** The same again, once whatever the first has cached is in place. */
  readonly second = once(() => this.first().then(() => this.#run()));

  constructor(
    readonly title: string,
    readonly given: PluginCase,
    plugin: Plugin,
    { core, plugins = [] }: DescribePluginOptions,
  ) {
    this.core = core;
    this.#plugins = [plugin, ...plugins];
  }

  async #run(): Promise<Run> {
    const { core, given } = this;
    await core.ready();
    const tensorsBefore = core.tf.memory().numTensors;
    core.setSeed(SEEDS.training);
    const learn = await given.learner();
    const seen = await this.#observe(learn).finally(() => learn.dispose());
    return { ...seen, tensorsLeft: core.tf.memory().numTensors - tensorsBefore };
  }

  async #observe(learn: Learner): Promise<Omit<Run, 'tensorsLeft'>> {
    const { inputs, epochs = 3, lrMax = 1e-2 } = this.given;
    const { train, preprocessing } = learn.dls;
    learn.progress = false;
    const before = (await learn.validate({ dl: train })).loss;
    await learn.fitOneCycle(epochs, { lrMax });
    const after = (await learn.validate({ dl: train })).loss;

    const alone = await this.#oneByOne(learn);
    this.core.setSeed(SEEDS.predicting);
    const together = await learn.predictAll(inputs);

    const { input, target, itemTfms, batchTfms } = preprocessing;
    const transforms = [...itemTfms, ...batchTfms].filter(({ only }) => only !== 'train');
    return {
      preprocessing,
      recipes: [learn.model, input, target, ...transforms].flatMap(({ recipe }) => recipe ?? []),
      loss: { before, after },
      weights: new Map([...this.core.getWeights(learn.model)].map(([name, array]) => [name, digestOf(array)])),
      batch: await this.#shownBatch(learn),
      alone,
      together,
      exported: await this.#reloaded(learn),
    };
  }

  /** Seeded, for a model that draws its answers. */
  async #oneByOne(model: Predictor): Promise<unknown[]> {
    this.core.setSeed(SEEDS.predicting);
    const predictions: unknown[] = [];
    for (const input of this.given.inputs) predictions.push(await model.predict(input));
    return predictions;
  }

  async #shownBatch({ dls: { train } }: Learner): Promise<Run['batch']> {
    const { core } = this;
    const batch = await train.oneBatch();
    return core.tidy(() => {
      const { x, y } = train.decode(train.toTensors(batch));
      return { x: core.toHostArray(x), y: y && core.toHostArray(y) };
    });
  }

  async #reloaded(learn: Learner): Promise<Run['exported']> {
    const folder = await mkdtemp(join(tmpdir(), 'onecycle-plugin-'));
    const path = join(folder, 'model.safetensors');
    let manifest: unknown;
    const { value: alone, error } = await attempt(async () => {
      await learn.export(path);
      manifest = manifestOf(path);
      // Under another seed, a weight that was not saved does not come out the same by chance.
      this.core.setSeed(SEEDS.loading);
      const model = await this.core.loadLearner(path, { plugins: this.#plugins });
      return this.#oneByOne(model).finally(() => model.dispose());
    });
    await rm(folder, { recursive: true });
    return { manifest, alone, error };
  }
}

const digestOf = ({ data }: HostArray): string => createHash('sha1').update(data).digest('hex');
