/** Loads tfjs-node-gpu's addon, and with it TensorFlow. A process gets one, on one device. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { EngineError, messageOf } from '../errors.js';
import { bindingIn, type Device, type Installation, installations, isBuilt } from '../installations.js';
import { setupCommand, TFJS_NODE } from '../installations.js';

export interface Attribute {
  readonly name: string;
  readonly type: number;
  readonly value: unknown;
}

/** A tensor as the addon knows it. */
export interface Handle {
  readonly id: number;
  readonly shape: number[];
  readonly dtype: number;
}

export interface Binding {
  isUsingGpuDevice(): boolean;
  executeOp(name: string, attributes: Attribute[], inputIds: number[], outputs: number): Handle[];
  createTensor(shape: number[], dtype: number, values: Int32Array): number;
  deleteTensor(id: number): void;
}

export interface LoadedBinding {
  readonly binding: Binding;
  readonly installation: Installation;
  /** What TensorFlow found. */
  readonly device: Device;
  /** Whether TensorFlow was kept from seeing any GPU. */
  readonly gpusHidden: boolean;
  /** Why each better installation was passed over. */
  readonly passedOver: readonly string[];
}

const require = createRequire(import.meta.url);

let loaded: LoadedBinding | undefined;

export function loadBinding(wanted: Device | undefined): LoadedBinding {
  loaded ??= loadFirst(wanted);
  return loaded;
}

function loadFirst(wanted: Device | undefined): LoadedBinding {
  const causes: string[] = [];
  const candidates = installations();
  const gpusHidden = wanted === 'cpu';
  for (const installation of candidates) {
    try {
      const binding = withDefaultSettings(gpusHidden, () => load(installation));
      return {
        binding,
        installation,
        device: binding.isUsingGpuDevice() ? 'gpu' : 'cpu',
        gpusHidden,
        passedOver: causes,
      };
    } catch (error) {
      causes.push(`- ${installation.origin}, in ${installation.folder}: ${messageOf(error)}`);
    }
  }
  const force = candidates.some(isBuilt) ? ' --force' : '';
  throw new EngineError(
    'BINDING_NOT_LOADED',
    "onecycle's TensorFlow engine could not load its binding.",
    ...causes,
    'To build it, with Python, pip and a C++ compiler, run one of:',
    `  ${setupCommand('gpu')}${force}   # for an NVIDIA card`,
    `  ${setupCommand('cpu')}${force}   # for the CPU`,
  );
}

function load(installation: Installation): Binding {
  if (!isBuilt(installation)) throw new Error('no compiled binding is there');
  const { version } = require(join(installation.folder, 'package.json')) as { version: string };
  if (version !== TFJS_NODE.version) throw new Error(`it is version ${version}, and ${TFJS_NODE.version} is needed`);
  return require(bindingIn(installation.folder)) as Binding;
}

/** TensorFlow takes its settings from the environment alone. */
function withDefaultSettings(hideGpus: boolean, start: () => Binding): Binding {
  const { env } = process;
  env.TF_CPP_MIN_LOG_LEVEL ??= '3';
  // Or it takes nearly all of the card's memory at once.
  env.TF_FORCE_GPU_ALLOW_GROWTH ??= 'true';
  const visible = env.CUDA_VISIBLE_DEVICES;
  // One card, since the addon uploads to the last that it sees, and ops run on the first.
  env.CUDA_VISIBLE_DEVICES = hideGpus ? '-1' : (visible?.split(',')[0] ?? '0');
  try {
    return start();
  } finally {
    if (visible === undefined) delete env.CUDA_VISIBLE_DEVICES;
    else env.CUDA_VISIBLE_DEVICES = visible;
  }
}
