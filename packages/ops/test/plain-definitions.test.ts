import { usePlainBackend } from './plain-backend.js';
import { describeOps } from './suite/index.js';

describeOps('the plain definitions', usePlainBackend);
