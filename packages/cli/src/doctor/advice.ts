import type { EngineInfo } from '@onecycle/core';

export interface Machine {
  readonly cores: number;
  readonly hasNvidiaDriver: boolean;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** What would make training faster on this machine. */
export function advice(engine: EngineInfo, { cores, hasNvidiaDriver, env }: Machine): string[] {
  const { name, device, threads = cores } = engine;
  const tips: string[] = [];
  if (env.ONECYCLE_ENGINE && name !== 'cpu' && device === 'cpu')
    tips.push(`Unset ONECYCLE_ENGINE: on a CPU, the cpu engine is faster than ${name}.`);
  else if (name === 'wasm') tips.push('Build the native addon of the cpu engine, as the notice above says.');
  if (name === 'cpu' && env.ONECYCLE_THREADS && threads < cores)
    tips.push(`Unset ONECYCLE_THREADS: it allows ${threads} of this machine's ${cores} cores.`);
  if (name === 'cpu' && env.ONECYCLE_INSTRUCTION_SET)
    tips.push('Unset ONECYCLE_INSTRUCTION_SET, and the widest set that this CPU has is used.');
  if (hasNvidiaDriver && device === 'cpu')
    tips.push('Use the NVIDIA card: npm install @onecycle/engine-tensorflow && npx onecycle-setup-tensorflow --gpu');
  return tips;
}
