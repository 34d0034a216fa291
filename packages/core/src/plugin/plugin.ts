import type { Block } from '../data/block.js';
import type { BatchTransform, Transform } from '../data/transform.js';
import type { Module } from '../layers/module.js';
import type { Callback } from '../learner/callback.js';
import type { Learner } from '../learner/learner.js';
import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import type { MaybePromise } from '../support/types.js';
import type { Part, PluginIdentity } from './part.js';

/** The version of the plugin contract that this core keeps. */
const CONTRACT = 1;

/** What a package adds to onecycle. It is a plain value: importing it registers nothing. */
export interface Plugin<Input = unknown> extends PluginIdentity {
  /** The version of the contract that it was written for. Write the number: it is 1. */
  readonly contract: number;
  readonly blocks?: readonly Part<Block<Input>>[];
  readonly transforms?: readonly Part<Transform | BatchTransform>[];
  readonly models?: readonly Part<Module>[];
  /** Whatever else an export may hold, such as the tokenizer within a block. */
  readonly parts?: readonly Part[];
  /** Factories by name, for tools that list what is installed. Exports never hold these. */
  readonly callbacks?: Readonly<Record<string, (...args: never[]) => Callback>>;
  readonly learners?: Readonly<Record<string, (...args: never[]) => MaybePromise<Learner>>>;
}

export function partsOf({ blocks = [], transforms = [], models = [], parts = [] }: Plugin): Part[] {
  return [...blocks, ...transforms, ...models, ...parts];
}

function refuse(message: string): never {
  throw new OnecycleError('BAD_PLUGIN', message);
}

/** Checks a plugin, and returns it. */
export function definePlugin<Input = never>(plugin: Plugin<Input>): Plugin<Input> {
  const { name, contract } = (plugin as Partial<Plugin> | undefined) ?? {};
  if (typeof name !== 'string' || contract === undefined) {
    refuse(`${quote(plugin)} is not a plugin. Pass the value that its package exports, as in { plugins: [vision] }.`);
  }
  if (contract !== CONTRACT) {
    const outdated = contract > CONTRACT ? '@onecycle/core' : name;
    refuse(
      `${name} needs plugin contract ${contract}, but this @onecycle/core has ${CONTRACT}. Run: npm install ${outdated}@latest`,
    );
  }
  const ids = new Set<string>();
  for (const { id, plugin: owner } of partsOf(plugin)) {
    if (owner.name !== name)
      refuse(`${name} lists ${quote(id)}, which belongs to ${owner.name}. List only its own parts.`);
    if (ids.has(id)) refuse(`${name} has two parts with the id ${quote(id)}. Give each its own.`);
    ids.add(id);
  }
  return plugin;
}
