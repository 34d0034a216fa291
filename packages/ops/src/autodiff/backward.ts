import * as tf from '@tensorflow/tfjs-core';
import { formatShape } from '../checks.js';
import { OpError } from '../errors.js';
import type { InputGradients, TapeNode } from './recording.js';

/** The gradient of the loss so far, by tensor id. */
type Gradients = Map<number, tf.Tensor>;

export function release(node: TapeNode): void {
  for (const tensor of node.saved) tensor.dispose();
}

/** Walks the nodes from last to first, and frees what each one holds as soon as it has served. */
export function backward(
  nodes: readonly TapeNode[],
  loss: tf.Tensor,
  sources: readonly tf.Tensor[],
): (tf.Tensor | undefined)[] {
  const sourceIds = new Set(sources.map(({ id }) => id));
  const dependents = dependentsOf(sourceIds, nodes);
  const path = pathTo(loss, nodes, dependents);
  for (const node of nodes) if (!path.has(node)) release(node);

  return tf.tidy(() => {
    const gradients: Gradients = new Map([[loss.id, tf.ones(loss.shape)]]);
    for (const node of path) {
      passBack(node, gradients, dependents);
      release(node);
      for (const { id } of node.outputs) if (!sourceIds.has(id)) gradients.get(id)?.dispose();
    }
    return sources.map(({ id }) => gradients.get(id));
  });
}

/** The ids of the sources and of all that varies with them. Integers and booleans, such as a mask, do not. */
function dependentsOf(sourceIds: ReadonlySet<number>, nodes: readonly TapeNode[]): Set<number> {
  const dependents = new Set(sourceIds);
  for (const { inputs, outputs } of nodes) {
    if (!Object.values(inputs).some(({ id }) => dependents.has(id))) continue;
    for (const { id, dtype } of outputs) if (dtype !== 'int32' && dtype !== 'bool') dependents.add(id);
  }
  return dependents;
}

/** The nodes that lie between a source and the loss, last first. */
function pathTo(loss: tf.Tensor, nodes: readonly TapeNode[], dependents: ReadonlySet<number>): Set<TapeNode> {
  const path = new Set<TapeNode>();
  const reached = new Set([loss.id]);
  for (const node of nodes.toReversed()) {
    if (!node.outputs.some(({ id }) => reached.has(id))) continue;
    for (const { id } of Object.values(node.inputs)) {
      if (!dependents.has(id)) continue;
      reached.add(id);
      path.add(node);
    }
  }
  return path;
}

/** Adds one node's share to the gradients of its inputs. */
function passBack(node: TapeNode, gradients: Gradients, dependents: ReadonlySet<number>): void {
  tf.tidy(() => {
    const inputGradients = node.gradient?.(node.outputs.map(({ id }) => gradients.get(id))) ?? {};
    return Object.entries(node.inputs)
      .filter(([, { id }]) => dependents.has(id))
      .map(([name, { id }]) => {
        const share = gradientOf(name, node, inputGradients);
        const soFar = gradients.get(id);
        // A share may be `dy` itself, so each total gets a handle of its own.
        const total = soFar ? tf.add(soFar, share) : tf.clone(share);
        soFar?.dispose();
        gradients.set(id, total);
        return total;
      });
  });
}

function gradientOf(name: string, { kernelName, inputs }: TapeNode, inputGradients: InputGradients): tf.Tensor {
  const gradient = inputGradients[name]?.();
  if (!gradient) {
    throw new OpError(
      'NO_GRADIENT',
      `${kernelName} has no gradient for its input '${name}'. ` +
        'Compute that input inside withoutTape to make it a constant, or supply a gradient with tf.customGrad.',
    );
  }
  const { shape } = inputs[name];
  if (gradient.dtype !== 'float32' || !tf.util.arraysEqual(gradient.shape, shape)) {
    throw new OpError(
      'BAD_GRADIENT',
      `The gradient of ${kernelName} for its input '${name}' is ${gradient.dtype} ${formatShape(gradient.shape)}. ` +
        `It must be float32 ${formatShape(shape)}, like that input.`,
    );
  }
  return gradient;
}
