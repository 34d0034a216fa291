import type { Engine, Precision } from '@onecycle/ops';
import { notify } from '../support/notices.js';
import { activeEngine } from './engine.js';

export const PRECISIONS: readonly Precision[] = ['fp32', 'bf16'];

const noticed = new WeakSet<Engine>();

/** The engine has this precision only during `work`, which is synchronous, so nothing else in the process meets it. */
export function inPrecision<Result>(precision: Precision, work: () => Result): Result {
  const engine = activeEngine();
  if (precision === 'fp32' || !engine) return work();
  try {
    if (engine.setPrecision?.(precision) !== precision && !noticed.has(engine)) {
      noticed.add(engine);
      notify(
        `Computing in fp32: the ${engine.name} engine has no bf16 here. It takes the cpu engine and AVX-512 BF16.`,
      );
    }
    return work();
  } finally {
    engine.setPrecision?.('fp32');
  }
}
