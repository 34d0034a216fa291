import { op } from '../runtime/ops.js';
import { fused } from './kernel.js';

export const linearKernel = fused('Linear', ({ x, weight, bias }) => {
  const y = op('MatMul', [x, weight], { transpose_b: true });
  return [bias ? op('BiasAdd', [y, bias]) : y];
});
