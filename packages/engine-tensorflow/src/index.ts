export { engine, tensorflowEngine, type TensorflowOptions } from './engine.js';
export { hasUsableGpu } from './gpu.js';
