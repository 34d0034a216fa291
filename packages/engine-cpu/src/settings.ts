import { inspect } from 'node:util';
import { instructionSets, maxThreads, type InstructionSet } from './addon.js';
import { usableCores } from './cores.js';
import { loadAddon } from './loader.js';

export interface CpuSettings {
  /** Counts the JavaScript thread. Defaults to `ONECYCLE_THREADS`, or the cores that the process may use. */
  readonly threads: number;
  /** Defaults to `ONECYCLE_INSTRUCTION_SET`, or the best that the CPU has. */
  readonly instructionSet: InstructionSet;
}

let current: CpuSettings | undefined;

/** Changes the given settings, before or after activation, and returns all that are now in force. */
export function configure(changes: Partial<CpuSettings>): CpuSettings {
  const threads = changes.threads ?? current?.threads ?? defaultThreads();
  const instructionSet = changes.instructionSet ?? current?.instructionSet ?? defaultInstructionSet();
  const settings = {
    instructionSet: checkInstructionSet('instructionSet', instructionSet),
    threads: checkThreads('threads', threads),
  };
  loadAddon().configure(instructionSets.indexOf(instructionSet), threads);
  current = settings;
  return { ...settings };
}

function defaultThreads(): number {
  const text = process.env.ONECYCLE_THREADS;
  if (!text) return Math.min(usableCores(), maxThreads);
  return checkThreads('ONECYCLE_THREADS', /^\d+$/.test(text) ? Number(text) : text);
}

function defaultInstructionSet(): InstructionSet {
  const text = process.env.ONECYCLE_INSTRUCTION_SET;
  return text
    ? checkInstructionSet('ONECYCLE_INSTRUCTION_SET', text)
    : instructionSets[loadAddon().bestInstructionSet()];
}

function checkThreads(name: string, value: unknown): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= maxThreads) return value;
  throw badSetting(name, value, `It must be a whole number from 1 to ${maxThreads}.`);
}

function checkInstructionSet(name: string, value: unknown): InstructionSet {
  const known = instructionSets.find((set) => set === value);
  if (!known) throw badSetting(name, value, `It must be one of: ${instructionSets.join(', ')}.`);
  const supported = instructionSets.slice(0, loadAddon().bestInstructionSet() + 1);
  if (!supported.includes(known)) throw badSetting(name, value, `This CPU has only: ${supported.join(', ')}.`);
  return known;
}

function badSetting(name: string, value: unknown, advice: string): Error {
  return Object.assign(new RangeError(`${name} is ${inspect(value)}. ${advice}`), { code: 'BAD_SETTING' });
}
