import type { Engine, EngineInfo } from '@onecycle/ops';
import { EngineError } from './errors.js';
import { whyNoGpu } from './gpu.js';
import type { Device } from './installations.js';
import { loadBinding, type LoadedBinding } from './runtime/binding.js';

/** The options of `tensorflowEngine`. */
export interface TensorflowOptions {
  /** Activation fails unless it computes there. By default `ONECYCLE_DEVICE`, or else the GPU if one is usable. */
  readonly device?: 'gpu' | 'cpu';
}

/** The engine that runs TensorFlow's own kernels, on the given device. */
export function tensorflowEngine({ device }: TensorflowOptions = {}): Engine {
  return {
    name: 'tensorflow',

    async activate(): Promise<EngineInfo> {
      const wanted =
        asDevice('device', device) ?? asDevice('ONECYCLE_DEVICE', process.env.ONECYCLE_DEVICE || undefined);
      const loaded = loadBinding(wanted);
      if (wanted && wanted !== loaded.device) throw wrongDevice(loaded);
      // Imported late, because loading tfjs's packages registers things.
      const { useBackend } = await import('./register.js');
      await useBackend(loaded);
      return { name: 'tensorflow', device: loaded.device };
    },
  };
}

/** TensorFlow on the device that `ONECYCLE_DEVICE` names, or else on the GPU if one is usable, or else on the CPU. */
export const engine: Engine = tensorflowEngine();

function asDevice(setting: string, value: string | undefined): Device | undefined {
  if (value === undefined || value === 'gpu' || value === 'cpu') return value;
  throw new EngineError(
    'BAD_OPTION',
    `${setting} is ${JSON.stringify(value)}. Make it "gpu" or "cpu", or leave it out.`,
  );
}

function wrongDevice(loaded: LoadedBinding): EngineError {
  const lines =
    loaded.device === 'gpu'
      ? ['The CPU was asked for, but TensorFlow already runs on the GPU in this process. Set ONECYCLE_DEVICE=cpu.']
      : ['A GPU was asked for, but TensorFlow finds none that it can use.', ...whyNoGpu(loaded)];
  return new EngineError('WRONG_DEVICE', ...lines);
}
