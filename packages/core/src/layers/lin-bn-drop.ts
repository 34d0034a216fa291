import { corePart } from '../plugin/core-part.js';
import { type Recipe, recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { Dropout } from './dropout.js';
import { init } from './init.js';
import { Linear } from './linear.js';
import type { Module } from './module.js';
import { BatchNorm } from './norm.js';
import { Sequential } from './sequential.js';

/** The options of `LinBnDrop`. */
export interface LinBnDropOptions {
  /** With batch norm, the linear layer has no bias. */
  readonly bn?: boolean;
  /** The probability of dropout. */
  readonly p?: number;
  /** The activation after the linear layer. */
  readonly act?: Module | undefined;
  /** Puts the linear layer and its activation before batch norm and dropout. */
  readonly linFirst?: boolean;
}

type Config = Required<Omit<LinBnDropOptions, 'act'>> & { nIn: number; nOut: number };

/** The building block of heads: batch norm, dropout, a linear layer and an activation. */
export class LinBnDrop extends Sequential {
  readonly #config: Config;
  readonly #act: Module | undefined;

  constructor(nIn: number, nOut: number, options: LinBnDropOptions = {}) {
    check.options('LinBnDrop', options, ['bn', 'p', 'act', 'linFirst']);
    const { bn = true, p = 0, act, linFirst = false } = options;
    const norm = bn ? new BatchNorm(linFirst ? nOut : nIn) : undefined;
    norm?.bias.initialize(init.constant(1e-3));
    const regularizers = { ...(norm && { norm }), ...(p !== 0 && { dropout: new Dropout(p) }) };
    const projection = { linear: new Linear(nIn, nOut, { bias: !bn }), ...(act && { act }) };
    super(linFirst ? { ...projection, ...regularizers } : { ...regularizers, ...projection });
    this.#config = { nIn, nOut, bn, p, linFirst };
    this.#act = act;
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(linBnDropPart, this.#config, this.#act ? [this.#act] : []);
  }
}

export const linBnDropPart = corePart(
  'LinBnDrop',
  ({ nIn, nOut, ...options }: Config, [act]): Module =>
    new LinBnDrop(nIn, nOut, { ...options, act: act as Module | undefined }),
);
