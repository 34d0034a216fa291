export { describeEngine, type DescribeEngineOptions } from './engine/describe-engine.js';
export { describePlugin } from './plugin/describe-plugin.js';
export type { DescribePluginOptions, PluginCase, PluginCheck, StoredExport } from './plugin/options.js';
