import type { StoredTensor } from '@onecycle/hub/safetensors';
import type { Engine } from '@onecycle/ops';

export interface TensorFile {
  readonly tensors: ReadonlyMap<string, StoredTensor>;
  readonly metadata: Record<string, string>;
}

export interface Terminal {
  /** Whether a line can be redrawn in place; false for a log file. */
  readonly interactive: boolean;
  readonly columns: number;
  write(text: string): void;
}

/** All that differs between Node and a browser. `#platform` resolves to the one in use. */
export interface Platform {
  readonly terminal: Terminal;
  /** The engines that can be loaded by name. */
  readonly engines: ReadonlyMap<string, () => Promise<Engine>>;
  /** The names of the engines to try when none was chosen, best first. */
  bestEngines(): Promise<string[]>;
  environmentVariable(name: string): string | undefined;
  /** Lets timers and I/O run. */
  yieldToEventLoop(): Promise<void>;
  readTensorFile(location: string): Promise<TensorFile>;
  writeTensorFile(location: string, file: TensorFile): Promise<void>;
}
