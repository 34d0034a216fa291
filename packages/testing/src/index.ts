export { describeEngine, type DescribeEngineOptions } from './engine/describe-engine.js';
