import { inContext } from '../support/errors.js';
import type { MaybePromise } from '../support/types.js';
import type { TransformContext } from './transform.js';

export interface StepContext extends TransformContext {
  /** Told of each step's result. */
  readonly trace?: (step: string, result: unknown) => void;
}

/** Runs one step of making a sample, so that a failure names the step. */
export async function runStep<Result>(
  name: string,
  { trace }: StepContext,
  step: () => MaybePromise<Result>,
): Promise<Result> {
  try {
    const result = await step();
    trace?.(name, result);
    return result;
  } catch (error) {
    throw inContext(error, 'BAD_DATA', (message) => `${name}: ${message}`);
  }
}
