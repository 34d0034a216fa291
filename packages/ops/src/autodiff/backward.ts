import * as tf from '@tensorflow/tfjs-core';
import { alias } from '../alias.js';
import { formatShape } from '../checks.js';
import { OpError } from '../errors.js';
import type { InputGradients, TapeNode } from './recording.js';

/** The gradient of the loss so far, by tensor id. They belong to no scope. */
type Gradients = Map<number, tf.Tensor>;

/** A node, and the names of those of its inputs that vary with a source. */
interface Link {
  readonly node: TapeNode;
  readonly varying: readonly string[];
}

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
  const path = pathTo(loss, linksFrom(sourceIds, nodes));
  const gradients: Gradients = new Map([[loss.id, tf.keep(tf.ones(loss.shape))]]);
  try {
    for (const link of path) {
      tf.tidy(() => passBack(link, gradients));
      release(link.node);
      for (const { id } of link.node.outputs) if (!sourceIds.has(id)) gradients.get(id)?.dispose();
    }
    return sources.map(({ id }) => {
      const gradient = gradients.get(id);
      return gradient && alias(gradient);
    });
  } finally {
    for (const gradient of gradients.values()) gradient.dispose();
  }
}

/** Links each node to the sources. Integers and booleans, such as a mask, do not vary with them. */
function linksFrom(sourceIds: ReadonlySet<number>, nodes: readonly TapeNode[]): Link[] {
  const dependents = new Set(sourceIds);
  return nodes.map((node) => {
    const varying = Object.keys(node.inputs).filter((name) => dependents.has(node.inputs[name].id));
    if (varying.length > 0) {
      for (const { id, dtype } of node.outputs) if (dtype !== 'int32' && dtype !== 'bool') dependents.add(id);
    }
    return { node, varying };
  });
}

/** The links that lie between a source and the loss, last first. It releases the nodes of all others. */
function pathTo(loss: tf.Tensor, links: readonly Link[]): Link[] {
  const path: Link[] = [];
  const reached = new Set([loss.id]);
  for (const link of links.toReversed()) {
    const { node, varying } = link;
    if (varying.length > 0 && node.outputs.some(({ id }) => reached.has(id))) {
      for (const name of varying) reached.add(node.inputs[name].id);
      path.push(link);
    } else {
      release(node);
    }
  }
  return path;
}

/** Adds one node's share to the gradients of its inputs. */
function passBack({ node, varying }: Link, gradients: Gradients): void {
  const inputGradients = node.gradient?.(node.outputs.map(({ id }) => gradients.get(id))) ?? {};
  for (const name of varying) {
    const { id } = node.inputs[name];
    const share = gradientOf(name, node, inputGradients);
    const soFar = gradients.get(id);
    // A share may be `dy` itself, so each total gets a handle of its own.
    gradients.set(id, tf.keep(soFar ? tf.add(soFar, share) : alias(share)));
    soFar?.dispose();
  }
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
