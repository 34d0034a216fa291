import type { Core, Learner, Plugin, Savable, Step } from './core.js';

/** One small use of the plugin. The suite makes its learner twice, so it should train in a second or so. */
export interface PluginCase {
  /** Makes the loaders and a new learner. The suite sets the seed first, and disposes of the learner. */
  readonly learner: () => Learner | Promise<Learner>;
  /** Two or more inputs of `predict`. Let them differ as real ones do: in length, in size, in being unknown. */
  readonly inputs: readonly unknown[];
  /** Makes the input block as a user does, before its `setup`. By default the learner's own is set up once more. */
  readonly block?: () => Step;
  /** Of the one cycle that it trains for; by default 3. */
  readonly epochs?: number;
  /** By default 1e-2. */
  readonly lrMax?: number;
}

/** A file that a released version exported, and what it answered then. */
export interface StoredExport {
  readonly file: string | URL;
  /** What `predict` was given. */
  readonly input: unknown;
  /** The fields to compare, such as `{ value: 3.4172 }`. Numbers must agree to about four digits. */
  readonly prediction: object;
}

/** The name of a check, as the title of its test ends with it. */
export type PluginCheck =
  | 'identity'
  | 'contract'
  | 'peer'
  | 'entry'
  | 'listed'
  | 'tried'
  | 'recipes'
  | 'damage'
  | 'stored'
  | 'setup'
  | 'training'
  | 'seed'
  | 'leaks'
  | 'batch'
  | 'export'
  | 'paths'
  | 'show';

/** The options of `describePlugin`. */
export interface DescribePluginOptions {
  /** `import * as core from '@onecycle/core'` */
  readonly core: Core;
  /** The path or the URL of the plugin's package.json. */
  readonly packageJson: string | URL;
  /** By title. */
  readonly cases: Readonly<Record<string, PluginCase>>;
  /** Makes one of each block, transform, model or other part that no case uses. */
  readonly samples?: () => readonly Savable[] | Promise<readonly Savable[]>;
  /** Needed for each earlier `version` of a part. */
  readonly stored?: readonly StoredExport[];
  /** Other plugins that the cases use, such as `vision`. */
  readonly plugins?: readonly Plugin[];
  /** Checks that do not apply. They are reported as skipped. */
  readonly skip?: readonly PluginCheck[];
}

export interface Check {
  readonly name: PluginCheck;
  readonly title: string;
  /** Gives what is wrong, each with its fix. */
  readonly faults: () => string[] | Promise<string[]>;
}
