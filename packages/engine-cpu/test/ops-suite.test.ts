import { describeEngine } from '@onecycle/testing';
import { it } from 'vitest';
import { instructionSets } from '../src/addon.js';
import { activate, supportedSets } from './support/harness.js';

for (const set of instructionSets) {
  const label = `engine-cpu with ${set}`;
  if (supportedSets.includes(set)) describeEngine({ name: 'cpu', activate: () => activate(set) }, { label });
  else it.skip(`${label}: this CPU lacks the instruction set`);
}
