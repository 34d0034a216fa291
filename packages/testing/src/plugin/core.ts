// The little of `@onecycle/core` that the suite uses. Core depends on the engines, whose tests depend on this package,
// so this package cannot import it. The caller hands it over, which also makes it the very copy that the plugin uses.

export interface Identity {
  readonly name: string;
  readonly version: string;
}

export interface Part {
  readonly plugin: Identity;
  readonly id: string;
  readonly version: number;
  build(config: object, children: readonly unknown[]): unknown;
}

export interface Recipe {
  readonly part: Part;
  readonly config: object;
  readonly children: readonly Recipe[];
}

export interface Savable {
  readonly recipe?: Recipe | undefined;
}

export interface Plugin extends Identity {
  readonly contract: number;
  readonly blocks?: readonly Part[];
  readonly transforms?: readonly Part[];
  readonly models?: readonly Part[];
  readonly parts?: readonly Part[];
}

export interface HostArray {
  readonly data: Float32Array | Int32Array;
  readonly shape: readonly number[];
}

export interface Context {
  readonly training: boolean;
  readonly random: object;
}

/** A block or an item transform. */
export interface Step extends Savable {
  readonly name: string;
  setup?(data: unknown): unknown;
  encode(input: unknown, context: Context): unknown;
}

export interface Block extends Step {
  show?(array: HostArray): unknown;
}

export interface Preprocessing {
  readonly input: Block;
  readonly target: Block;
  readonly itemTfms: readonly (Step & { readonly only?: string | undefined })[];
  readonly batchTfms: readonly (Savable & { readonly name: string; readonly only?: string | undefined })[];
}

export interface Loader {
  oneBatch(): Promise<object>;
  toTensors(batch: object): object;
  decode(batch: object): { readonly x: object; readonly y?: object | undefined };
}

export interface Predictor {
  predict(input: unknown): Promise<unknown>;
  predictAll(inputs: readonly unknown[]): Promise<unknown[]>;
  dispose(): void;
}

export interface Learner extends Predictor {
  readonly model: Savable;
  readonly dls: { readonly train: Loader; readonly preprocessing: Preprocessing };
  progress: boolean;
  fitOneCycle(nEpoch: number, options: { lrMax: number }): Promise<unknown>;
  validate(options: object): Promise<{ readonly loss: number }>;
  export(path: string): Promise<void>;
}

export interface Core {
  readonly tf: { memory(): { readonly numTensors: number } };
  readonly Random: new (seed: number) => object;
  definePlugin(plugin: Plugin): unknown;
  getWeights(model: Savable): ReadonlyMap<string, HostArray>;
  loadLearner(file: string, options: { plugins: readonly Plugin[] }): Promise<Predictor>;
  ready(): Promise<unknown>;
  rowOf(array: HostArray, index: number): HostArray;
  setSeed(seed: number): void;
  tidy<Result>(body: () => Result): Result;
  toHostArray(tensor: object): HostArray;
}
