import { describeEngine } from '../src/index.js';
import { plainEngine } from './plain-engine.js';

describeEngine(plainEngine);
