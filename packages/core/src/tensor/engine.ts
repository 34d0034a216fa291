import { platform } from '#platform';
import { type Engine, type EngineInfo, registerGradients } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { messageOf, OnecycleError } from '../support/errors.js';
import { quote, quoteSome } from '../support/text.js';

let current: Promise<EngineInfo> | undefined;

/**
 * Loads the best installed engine, or the one that `ONECYCLE_ENGINE` names, unless one is loaded already.
 * Loaders, learners and `loadLearner` call it; call it yourself only to make tensors before using any of them.
 */
export function ready(): Promise<EngineInfo> {
  if (current) return current;
  const chosen = platform.environmentVariable('ONECYCLE_ENGINE');
  return remember(chosen === undefined ? activateFirstOf([...platform.engines.keys()]) : activateNamed(chosen));
}

/** Computes on this engine from now on, or fails: there is no fallback from a choice. */
export function useEngine(engine: string | Engine): Promise<EngineInfo> {
  return remember(typeof engine === 'string' ? activateNamed(engine) : activate(engine));
}

function remember(loading: Promise<EngineInfo>): Promise<EngineInfo> {
  const previous = current;
  current = loading;
  loading.catch(() => (current = previous));
  return loading;
}

function activate(engine: Engine): Promise<EngineInfo> {
  registerGradients();
  return engine.activate();
}

async function activateNamed(name: string): Promise<EngineInfo> {
  if (platform.engines.has(name)) return activateFirstOf([name]);
  const choices = quoteSome(platform.engines.keys());
  throw new OnecycleError(
    'NO_ENGINE',
    `There is no engine ${quote(name)}. Give ONECYCLE_ENGINE or useEngine one of: ${choices}.`,
  );
}

async function activateFirstOf(names: readonly string[]): Promise<EngineInfo> {
  const causes: string[] = [];
  for (const [name, load] of platform.engines) {
    if (!names.includes(name)) continue;
    try {
      return await activate(await load());
    } catch (error) {
      causes.push(`- ${name}: ${messageOf(error)}`);
    }
  }
  const details = causes.length > 0 ? `\n${causes.join('\n')}` : ' Pass one to useEngine.';
  throw new OnecycleError('NO_ENGINE', `No engine could be loaded.${details}`);
}

/** Stands in until an engine loads, so that a tensor made too early gets an error that says what to do. */
class NoEngine extends tf.KernelBackend {
  override memory(): ReturnType<tf.KernelBackend['memory']> {
    return { unreliable: false };
  }

  override write(): never {
    throw new OnecycleError(
      'NO_ENGINE',
      'No engine is loaded yet. Call `await ready()` before making tensors by hand.',
    );
  }
}

const NO_ENGINE = 'none yet: call await ready()';
if (!(NO_ENGINE in tf.engine().registryFactory)) tf.registerBackend(NO_ENGINE, () => new NoEngine(), -1);
