import type { Tensor } from '@tensorflow/tfjs-core';
import { inIsolation, type Module } from '../layers/module.js';
import type { Parameter } from '../layers/state.js';
import { inContext } from '../support/errors.js';
import { tableRow } from '../support/table.js';
import { quote, shapeText } from '../support/text.js';
import { sizeOf } from '../tensor/host-array.js';

/** One row of a `ModelSummary`. */
export interface LayerSummary {
  /** Its dotted path. */
  readonly name: string;
  /** The name of its class. */
  readonly type: string;
  readonly outputShape: readonly number[];
  /** Its own parameters, without those of layers within it. */
  readonly params: number;
  /** Whether any of those is not frozen. */
  readonly trainable: boolean;
}

/** What `learn.summary` gives. It prints as a table. */
export interface ModelSummary {
  readonly inputShape: readonly number[];
  /** In the order in which they finish. */
  readonly layers: readonly LayerSummary[];
  readonly totalParams: number;
  readonly trainableParams: number;
  toString(): string;
}

const countIn = (parameters: readonly Parameter[]): number =>
  parameters.reduce((sum, { shape }) => sum + sizeOf(shape), 0);
const withCommas = (count: number): string => count.toLocaleString('en-US');

export function summarizeModel(model: Module, x: Tensor): ModelSummary {
  const layers = traceLayers(model, x);
  const parameters = model.parameters();
  const figures = {
    inputShape: x.shape,
    layers,
    totalParams: countIn(parameters),
    trainableParams: countIn(parameters.filter(({ trainable }) => trainable)),
  };
  const asText = { value: () => format(figures) };
  return Object.defineProperties(figures, { toString: asText, [Symbol.for('nodejs.util.inspect.custom')]: asText });
}

function traceLayers(model: Module, x: Tensor): LayerSummary[] {
  const layers: LayerSummary[] = [];
  const hooks = [...model.namedModules()].flatMap(([name, module]) => {
    const within = [...module.namedModules().values()].slice(1);
    const inner = new Set(within.flatMap((layer) => layer.parameters()));
    const own = module.parameters().filter((parameter) => !inner.has(parameter));
    if (within.length > 0 && own.length === 0) return [];
    const facts = {
      name,
      type: module.constructor.name,
      params: countIn(own),
      trainable: own.some(({ trainable }) => trainable),
    };
    return module.onForward(({ output }) => void layers.push({ ...facts, outputShape: output.shape }));
  });
  try {
    inIsolation(model, () => model.call(x));
    return layers;
  } catch (error) {
    const last = layers.at(-1);
    const place = last
      ? `after ${quote(last.name)} (${last.type}), whose output is ${shapeText(last.outputShape)}`
      : `on its input, ${shapeText(x.shape)}`;
    throw inContext(error, 'BAD_SHAPE', (message) => `The model failed ${place}: ${message}`);
  } finally {
    for (const hook of hooks) hook.dispose();
  }
}

function format({ inputShape, layers, totalParams, trainableParams }: Omit<ModelSummary, 'toString'>): string {
  const rows = [
    ['layer', 'type', 'output', 'params', 'trainable'],
    ['input', '', shapeText(inputShape), '', ''],
    ...layers.map(({ name, type, outputShape, params, trainable }) => [
      name,
      type,
      shapeText(outputShape),
      ...(params > 0 ? [withCommas(params), trainable ? 'yes' : 'no'] : []),
    ]),
  ];
  const widths = [-1, -1, -1, 1, 1].map(
    (side, column) => side * Math.max(...rows.map((row) => row.at(column)?.length ?? 0)),
  );
  const totals = `${withCommas(totalParams)} parameters, of which ${withCommas(trainableParams)} are trainable`;
  return [...rows.map((row) => tableRow(row, widths)), '', totals].join('\n');
}
