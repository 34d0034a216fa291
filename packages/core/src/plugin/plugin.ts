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
  /** The parts that build its blocks. Their input types become that of `loadLearner`'s `predict`. */
  readonly blocks?: readonly Part<Block<Input>>[];
  /** The parts that build its item and batch transforms. */
  readonly transforms?: readonly Part<Transform | BatchTransform>[];
  /** The parts that build its layers and models. */
  readonly models?: readonly Part<Module>[];
  /** Whatever else an export may hold, such as the tokenizer within a block. */
  readonly parts?: readonly Part[];
  /** Factories by name, for tools that list what is installed. Exports never hold these. */
  readonly callbacks?: Readonly<Record<string, (...args: never[]) => Callback>>;
  /** The same for learners. */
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
  checkContract(name, contract);
  const ids = new Set<string>();
  for (const part of partsOf(plugin)) {
    checkPart(name, part);
    if (ids.has(part.id)) refuse(`${name} has two parts with the id ${quote(part.id)}. Give each its own.`);
    ids.add(part.id);
  }
  return plugin;
}

function checkContract(name: string, contract: number): void {
  if (contract === CONTRACT) return;
  if (!Number.isInteger(contract))
    refuse(`The contract of ${name} is ${quote(contract)}. Write the number, as in { contract: ${CONTRACT} }.`);
  const outdated = contract > CONTRACT ? '@onecycle/core' : name;
  refuse(
    `${name} needs plugin contract ${contract}, but this @onecycle/core has ${CONTRACT}. Run: npm install ${outdated}@latest`,
  );
}

function checkPart(name: string, part: Partial<Part> | undefined): void {
  const { plugin: owner, id, version = 0, build } = part ?? {};
  if (!owner || typeof id !== 'string' || typeof build !== 'function' || !Number.isInteger(version) || version < 1) {
    const fix = 'A part is { plugin, id, version, build }, and its version counts from 1.';
    refuse(`${name} lists ${quote(id ?? part)}, which is not a part. ${fix}`);
  }
  if (owner.name !== name)
    refuse(`${name} lists ${quote(id)}, which belongs to ${owner.name}. List only its own parts.`);
}
