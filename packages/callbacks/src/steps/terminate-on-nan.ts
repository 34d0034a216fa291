import { type Callback, cancel, notify } from '@onecycle/core';
import { onlyInFits } from '../only-in-fits.js';
import { ORDER } from '../order.js';

/** Ends the fit, and all of a `fineTune`, at the first loss that is NaN or infinite, before it reaches the weights. */
export function terminateOnNaN(): Callback {
  let finding: string | undefined;
  return onlyInFits({
    name: 'terminateOnNaN',
    order: ORDER.stopping,
    afterLoss({ loss, training, epoch, iter }) {
      const [value] = loss.dataSync();
      if (Number.isFinite(value)) return undefined;
      finding = `the loss of ${training ? 'training' : 'validation'} batch ${iter} in epoch ${epoch} is ${value}`;
      return cancel('fit');
    },
    // By now the progress bar has left the line.
    cleanUp() {
      if (finding) notify(`Stopped, as ${finding}. Look for NaN in the data, or lower the learning rate.`);
      finding = undefined;
    },
  });
}
