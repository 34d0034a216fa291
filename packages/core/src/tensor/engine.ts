import { platform } from '#platform';
import { type Engine, type EngineInfo, registerGradients } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { messageOf, OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { quote, quoteSome } from '../support/text.js';

let current: Promise<EngineInfo> | undefined;
let active: Engine | undefined;

/**
 * Loads the best installed engine, or the one that `ONECYCLE_ENGINE` names, unless one is loaded already.
 * Loaders, learners and `loadLearner` call it; call it yourself only to make tensors before using any of them.
 */
export function ready(): Promise<EngineInfo> {
  if (current) return current;
  const chosen = platform.environmentVariable('ONECYCLE_ENGINE');
  return remember(chosen === undefined ? platform.bestEngines().then(activateFirstOf) : activateNamed(chosen));
}

/** Computes on this engine from now on, or fails: there is no fallback from a choice. */
export function useEngine(engine: string | Engine): Promise<EngineInfo> {
  return remember(typeof engine === 'string' ? activateNamed(engine) : activate(engine));
}

export const activeEngine = (): Engine | undefined => active;

function remember(loading: Promise<EngineInfo>): Promise<EngineInfo> {
  const previous = current;
  current = loading;
  loading.catch(() => (current = previous));
  return loading;
}

async function activate(engine: Engine): Promise<EngineInfo> {
  registerGradients();
  const info = await engine.activate();
  active = engine;
  return info;
}

async function activateNamed(name: string): Promise<EngineInfo> {
  if (platform.engines.has(name)) return activateFirstOf([name]);
  const choices = quoteSome(platform.engines.keys());
  throw new OnecycleError(
    'NO_ENGINE',
    `There is no engine ${quote(name)}. Give ONECYCLE_ENGINE or useEngine one of: ${choices}.`,
  );
}

/** Passes over an engine only if this machine lacks its addon. Any other failure, such as a bad setting, is final. */
async function activateFirstOf(names: readonly string[]): Promise<EngineInfo> {
  const causes: string[] = [];
  for (const name of names) {
    try {
      const info = await activate(await (platform.engines.get(name) as () => Promise<Engine>)());
      if (causes.length > 0)
        notify(`Falling back to the ${name} engine, which is many times slower.\n${causes.join('\n')}`);
      return info;
    } catch (error) {
      causes.push(`${name}: ${messageOf(error)}`);
      if ((error as { code?: unknown } | undefined)?.code !== 'ADDON_NOT_LOADED') break;
    }
  }
  throw new OnecycleError('NO_ENGINE', `No engine could be loaded.\n${causes.join('\n')}`);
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
