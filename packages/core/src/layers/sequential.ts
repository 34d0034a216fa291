import type { Tensor } from '@tensorflow/tfjs-core';
import { corePart } from '../plugin/core-part.js';
import { type Recipe, recipeOf } from '../plugin/part.js';
import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import { Module } from './module.js';

/** Runs layers one after another. They are named by position, or by key when given as an object. */
export class Sequential extends Module {
  readonly #layers: [name: string, layer: Module][];

  constructor(layers: readonly Module[] | Readonly<Record<string, Module>>) {
    super();
    if (layers instanceof Module) throw new OnecycleError('BAD_OPTION', 'Sequential takes its layers in one array.');
    this.#layers = Object.entries(layers);
    for (const [name, layer] of this.#layers as [string, unknown][]) {
      if (layer instanceof Module) continue;
      throw new OnecycleError(
        'BAD_OPTION',
        `Layer ${quote(name)} of a Sequential is ${quote(layer)}. Make each with new.`,
      );
    }
  }

  /** In the order in which they run. */
  get layers(): Module[] {
    return this.#layers.map(([, layer]) => layer);
  }

  protected forward(x: Tensor): Tensor {
    return this.#layers.reduce((value, [, layer]) => layer.call(value), x);
  }

  protected override members(): [string, unknown][] {
    return [...this.#layers, ...super.members()];
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(sequentialPart, { names: this.#layers.map(([name]) => name) }, this.layers);
  }
}

export const sequentialPart = corePart(
  'Sequential',
  ({ names }: { names: string[] }, layers): Module =>
    new Sequential(Object.fromEntries(names.map((name, index) => [name, layers[index] as Module]))),
);
