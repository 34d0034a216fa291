import type { Engine } from '@onecycle/ops';
import { beforeAll, describe } from 'vitest';
import { describeEdgeCases } from './edge-cases.js';
import { describeFusedGradients } from './fused-gradients.js';
import { describeFusedKernels } from './fused-kernels.js';
import { describePyTorchCases } from './pytorch.js';
import { describeStandardOps } from './standard-ops.js';
import { describeStockFaults } from './stock-faults.js';
import { describeMendedGradients, describeStockGradients } from './tfjs-gradients.js';

/** The options of `describeEngine`. */
export interface DescribeEngineOptions {
  /** The title of the tests. Defaults to the engine's name. */
  readonly label?: string;
}

/** Declares the Vitest tests that every engine must pass. They run on the backend that the engine makes current. */
export function describeEngine(engine: Engine, { label = engine.name }: DescribeEngineOptions = {}): void {
  describe(label, () => {
    beforeAll(async () => {
      await engine.activate();
    });

    describePyTorchCases();
    describeFusedKernels();
    describeStandardOps();
    describeStockFaults();
    describeEdgeCases();
    describeFusedGradients();
    describeMendedGradients();
    describeStockGradients();
  });
}
