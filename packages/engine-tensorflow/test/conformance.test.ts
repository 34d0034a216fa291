import { describeEngine } from '@onecycle/testing';
import { engine } from '../dist/index.js';
import { describeWithBinding } from './support/binding.js';

describeWithBinding('the conformance suite on TensorFlow', () => describeEngine(engine));
