import { it } from 'vitest';
import { describeOps } from '../../ops/test/suite/index.js';
import { instructionSets } from '../src/addon.js';
import { activate, supportedSets } from './support/harness.js';

for (const set of instructionSets) {
  if (supportedSets.includes(set)) describeOps(`engine-cpu with ${set}`, () => activate(set));
  else it.skip(`engine-cpu with ${set}: this CPU lacks the instruction set`);
}
