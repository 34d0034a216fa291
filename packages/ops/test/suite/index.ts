import { beforeAll, describe } from 'vitest';
import { describeEdgeCases } from './edge-cases.js';
import { describeFusedGradients } from './fused-gradients.js';
import { describePyTorchCases } from './pytorch.js';
import { describeMendedGradients, describeStockGradients } from './tfjs-gradients.js';

/** What every engine must pass. It runs on the backend that `activate` makes current. */
export function describeOps(label: string, activate: () => Promise<unknown>) {
  describe(label, () => {
    beforeAll(async () => {
      await activate();
    });

    describePyTorchCases();
    describeEdgeCases();
    describeFusedGradients();
    describeMendedGradients();
    describeStockGradients();
  });
}
