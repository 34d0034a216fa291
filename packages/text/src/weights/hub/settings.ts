import { OnecycleError, quote } from '@onecycle/core';
import type { TransformerConfig } from '../../models/transformer/transformer.js';

const ACTIVATIONS = new Map<unknown, TransformerConfig['act']>([
  ['gelu', 'gelu'],
  ['gelu_new', 'geluTanh'],
  ['gelu_fast', 'geluTanh'],
  ['gelu_pytorch_tanh', 'geluTanh'],
  ['relu', 'relu'],
  ['silu', 'swish'],
  ['swish', 'swish'],
]);

/** A model's `config.json`. Whatever would make it compute something that a `transformer` does not is refused. */
export class Settings {
  readonly #values: Readonly<Record<string, unknown>>;

  constructor(
    readonly source: string,
    values: object,
  ) {
    this.#values = values as Record<string, unknown>;
  }

  get(key: string): unknown {
    return this.#values[key] ?? undefined;
  }

  number(key: string, fallback?: number): number {
    const value = this.get(key) ?? fallback;
    return typeof value === 'number' && value >= 0 ? value : this.refuse(key, 'a number');
  }

  choice<Value>(key: string, choices: ReadonlyMap<unknown, Value>, fallback?: string): Value {
    return choices.get(this.get(key) ?? fallback) ?? this.refuse(key, `one of ${[...choices.keys()].join(', ')}`);
  }

  activation(key: string, fallback: string): TransformerConfig['act'] {
    return this.choice(key, ACTIVATIONS, fallback);
  }

  /** Each of these keys is absent, or has this value. */
  expect(values: Readonly<Record<string, unknown>>): void {
    for (const [key, value] of Object.entries(values))
      if ((this.get(key) ?? value) !== value) this.refuse(key, quote(value));
  }

  refuse(key: string, supported: string): never {
    const found = `${this.source} is not supported: its config.json has ${quote(this.get(key))} for ${key}`;
    throw new OnecycleError('BAD_WEIGHTS', `${found}. Choose a model where that is ${supported}.`);
  }
}
