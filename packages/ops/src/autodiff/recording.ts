/** The only file that touches the state of tfjs's tape. */
import * as tf from '@tensorflow/tfjs-core';
import { alias } from '../alias.js';
import type { NamedTensors } from '../checks.js';
import { OpError } from '../errors.js';

/** One recorded op. It owns its `saved` tensors; its inputs and outputs may be disposed, and serve as identities. */
export interface TapeNode {
  readonly kernelName: string;
  readonly inputs: Readonly<Record<string, tf.Tensor>>;
  readonly outputs: readonly tf.Tensor[];
  readonly saved: readonly tf.Tensor[];
  readonly gradient?: (dys: (tf.Tensor | undefined)[]) => InputGradients;
}

/** A function for each input, so that only the gradients that are needed get computed. */
export type InputGradients = Readonly<Record<string, (() => tf.Tensor) | undefined>>;

interface TapeState {
  activeTape: TapeNode[] | undefined;
  gradientDepth: number;
  kernelDepth: number;
}

function tapeState(): TapeState {
  return tf.engine().state as unknown as TapeState;
}

export function isRecording(): boolean {
  const { gradientDepth, kernelDepth } = tapeState();
  return gradientDepth > 0 && kernelDepth === 0;
}

/** Runs `body` with its ops recorded in `nodes`, or nowhere, and then puts back whatever tape there was. */
export function recordingInto<R>(nodes: TapeNode[] | undefined, body: () => R): R {
  const state = tapeState();
  const { activeTape, gradientDepth, kernelDepth } = state;
  state.activeTape = nodes;
  state.gradientDepth = nodes ? 1 : 0;
  state.kernelDepth = 0;
  try {
    return body();
  } finally {
    state.activeTape = activeTape;
    state.gradientDepth = gradientDepth;
    state.kernelDepth = kernelDepth;
  }
}

/** Ends the innermost `recordingInto` early. */
export function stopRecording(): void {
  tapeState().gradientDepth = 0;
}

/** Runs `body` unrecorded: what it computes is a constant to the tape. */
export function withoutTape<R>(body: () => R): R {
  return recordingInto(undefined, body);
}

export function withoutAbsent(tensors: NamedTensors): Record<string, tf.Tensor> {
  const present: Record<string, tf.Tensor> = {};
  for (const name in tensors) if (tensors[name]) present[name] = tensors[name];
  return present;
}

export interface Derivative<Saved extends string> {
  readonly inputs: NamedTensors;
  /** What `gradient` reads. The originals may be disposed by then, so it must use its second argument. */
  readonly save?: Readonly<Record<Saved, tf.Tensor>>;
  readonly gradient: (dy: tf.Tensor, saved: Readonly<Record<Saved, tf.Tensor>>) => InputGradients;
}

/** Tells the running tape, ours or `tf.grad`'s, that `op` made `output`, and how to differentiate it. */
export function differentiable<Saved extends string = never>(
  op: string,
  output: tf.Tensor,
  { inputs, save, gradient }: Derivative<Saved>,
): tf.Tensor {
  if (!isRecording()) return output;
  const saved = keepAliases(save ?? {});
  tapeState().activeTape?.push({
    id: tf.engine().state.nextTapeNodeId++,
    kernelName: op,
    inputs: withoutAbsent(inputs),
    outputs: [output],
    saved: Object.values(saved),
    gradient: ([dy]) => {
      checkFirstDerivative(op);
      return gradient(dy as tf.Tensor, saved as Record<Saved, tf.Tensor>);
    },
  } as TapeNode);
  return output;
}

/** No tape sees a fused kernel, so a gradient that is made of them would pass for a constant. */
export function checkFirstDerivative(op: string): void {
  if (!isRecording()) return;
  throw new OpError('NO_GRADIENT', `${op} has no second derivative. Take its gradient inside withoutTape.`);
}

/** New handles to the same memory, which outlive every scope. */
function keepAliases(tensors: Readonly<Record<string, tf.Tensor>>): Record<string, tf.Tensor> {
  const aliases: Record<string, tf.Tensor> = {};
  for (const name in tensors) aliases[name] = tf.keep(alias(tensors[name]));
  return aliases;
}
