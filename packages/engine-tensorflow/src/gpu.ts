import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installations, isBuilt, setupCommand } from './installations.js';
import { loadBinding, type LoadedBinding } from './runtime/binding.js';

/** Whether TensorFlow finds a GPU. It never rejects, and loads TensorFlow only given a driver and a binding with CUDA. */
export function hasUsableGpu(): Promise<boolean> {
  try {
    const isWorthAsking = hasNvidiaDriver() && installations().some((each) => each.hasCuda && isBuilt(each));
    return Promise.resolve(
      isWorthAsking && process.env.ONECYCLE_DEVICE !== 'cpu' && loadBinding(undefined).device === 'gpu',
    );
  } catch {
    return Promise.resolve(false);
  }
}

/** Each reason why this binding is on the CPU, with its fix. */
export function whyNoGpu({ installation, gpusHidden, passedOver }: LoadedBinding): string[] {
  const visible = process.env.CUDA_VISIBLE_DEVICES;
  const causes = [
    !hasNvidiaDriver() &&
      '- No NVIDIA driver was found. Install it, or give the container a GPU; nvidia-smi should list the card.',
    !installation.hasCuda && `- This build of TensorFlow has no CUDA. Run: ${setupCommand('gpu')}`,
    gpusHidden && '- TensorFlow was already started for the CPU in this process. Ask for the GPU first.',
    (visible === '' || visible?.startsWith('-')) &&
      `- CUDA_VISIBLE_DEVICES is "${visible}", which hides every GPU. Unset it.`,
  ].filter((cause) => typeof cause === 'string');
  const unexplained =
    '- TensorFlow could not use the card or the CUDA libraries. Set TF_CPP_MIN_LOG_LEVEL=0 to see why, update the ' +
    `driver, and run: ${setupCommand('gpu')}`;
  return [...(causes.length > 0 ? causes : [unexplained]), ...passedOver];
}

function hasNvidiaDriver(): boolean {
  if (process.platform === 'win32')
    return existsSync(join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'nvcuda.dll'));
  // The last is where WSL 2 shows the driver of Windows.
  return ['/proc/driver/nvidia/version', '/dev/nvidiactl', '/usr/lib/wsl/lib/libcuda.so.1'].some(existsSync);
}
