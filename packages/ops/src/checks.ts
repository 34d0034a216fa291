/** Argument checks. They run before any kernel, so that every engine gives the same errors. */
import * as tf from '@tensorflow/tfjs-core';
import type { Pair } from './contract.js';
import { OpError } from './errors.js';

/** One number for both axes, or a height and a width. */
export type Size = number | Pair;

/** Tensors by argument name; an optional one may be undefined. */
export type NamedTensors = Readonly<Record<string, tf.Tensor | undefined>>;

export function formatShape(shape: readonly number[]): string {
  return `[${shape.join(', ')}]`;
}

export function checkFloats(op: string, tensors: NamedTensors): void {
  for (const name in tensors) {
    const tensor = tensors[name];
    if (tensor && tensor.dtype !== 'float32') {
      throw new OpError('BAD_DTYPE', `${op}: ${name} is ${tensor.dtype}. Cast it to float32.`);
    }
  }
}

export function checkNotEmpty(op: string, name: string, tensor: tf.Tensor): void {
  if (tensor.size > 0) return;
  throw new OpError(
    'BAD_SHAPE',
    `${op}: ${name} has shape ${formatShape(tensor.shape)}, which is empty. Give every axis a size of at least 1.`,
  );
}

/** The tensor has the named axes, and none is empty. */
export function checkAxes(op: string, name: string, tensor: tf.Tensor, axes: readonly string[]): void {
  checkNotEmpty(op, name, tensor);
  if (tensor.rank === axes.length) return;
  throw new OpError(
    'BAD_SHAPE',
    `${op}: ${name} has shape ${formatShape(tensor.shape)}. Give it the ${axes.length} axes [${axes.join(', ')}].`,
  );
}

export function checkImages(op: string, x: tf.Tensor): void {
  checkAxes(op, 'x', x, ['batch', 'height', 'width', 'channels']);
}

/** The size of the last axis, which holds the `contents`. */
export function lastAxisSize(op: string, name: string, tensor: tf.Tensor, contents: string): number {
  const size = tensor.shape.at(-1);
  if (size) return size;
  throw new OpError(
    'BAD_SHAPE',
    `${op}: ${name} has shape ${formatShape(tensor.shape)}. Give it a last axis that holds the ${contents}.`,
  );
}

/** `reason` completes the sentence "Give it the shape […], …". */
export function checkShapes(op: string, tensors: NamedTensors, shape: readonly number[], reason: string): void {
  for (const name in tensors) {
    const tensor = tensors[name];
    if (tensor && !tf.util.arraysEqual(tensor.shape, shape as number[])) {
      throw new OpError(
        'BAD_SHAPE',
        `${op}: ${name} has shape ${formatShape(tensor.shape)}. Give it the shape ${formatShape(shape)}, ${reason}.`,
      );
    }
  }
}

export function badOption(op: string, name: string, value: unknown, expected: string): OpError {
  const shown = Array.isArray(value) ? formatShape(value as number[]) : String(value);
  return new OpError('BAD_OPTION', `${op}: ${name} is ${shown}. It must be ${expected}.`);
}

export function checkChoice(op: string, name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw badOption(op, name, value, `one of ${choices.join(', ')}`);
}

export function toPair(op: string, name: string, size: Size, least: number): Pair {
  const pair: unknown = typeof size === 'number' ? [size, size] : size;
  const isValid = (side: number): boolean => Number.isInteger(side) && side >= least;
  if (Array.isArray(pair) && pair.length === 2 && pair.every(isValid)) return pair as [number, number];
  throw badOption(op, name, size, `an integer of at least ${least}, or a [height, width] pair of them`);
}
