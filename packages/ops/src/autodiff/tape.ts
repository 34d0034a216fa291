import type { Tensor } from '@tensorflow/tfjs-core';
import { formatShape } from '../checks.js';
import { OpError } from '../errors.js';
import { backward, release } from './backward.js';
import { isRecording, recordingInto, stopRecording, withoutTape, type TapeNode } from './recording.js';
import { registerGradients } from './register.js';

/** What `withTape` hands its body. */
export interface Tape {
  /**
   * Ends the recording, and gives the gradient of `loss`, a single number, for each source: undefined where the loss
   * does not depend on it. The gradients belong to the caller's scope. A tape answers once.
   */
  gradients(loss: Tensor, sources: readonly Tensor[]): (Tensor | undefined)[];
}

/** Records the ops of the synchronous `body`. However that ends, the tape frees all that it holds. */
export function withTape<R>(body: (tape: Tape) => R): R {
  if (isRecording()) {
    throw new OpError(
      'TAPE_MISUSE',
      'withTape: another tape is recording, and would miss these ops. If that is meant, call it inside withoutTape.',
    );
  }
  registerGradients();
  const nodes: TapeNode[] = [];
  let isSpent = false;

  const tape: Tape = {
    gradients(loss, sources) {
      if (isSpent) {
        throw new OpError(
          'TAPE_MISUSE',
          'This tape is spent. Call gradients once, inside the body of withTape, with all the sources.',
        );
      }
      if (loss.size !== 1) {
        throw new OpError(
          'BAD_SHAPE',
          `gradients: loss has shape ${formatShape(loss.shape)}. Reduce it to one number, with mean or sum.`,
        );
      }
      isSpent = true;
      stopRecording();
      return withoutTape(() => backward(nodes, loss, sources));
    },
  };

  try {
    return recordingInto(nodes, () => body(tape));
  } finally {
    isSpent = true;
    nodes.splice(0).forEach(release);
  }
}
