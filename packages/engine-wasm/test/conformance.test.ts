import { engine } from '@onecycle/engine-wasm';
import { describeEngine } from '@onecycle/testing';

describeEngine(engine);
