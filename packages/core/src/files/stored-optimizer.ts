import type { Learner } from '../learner/learner.js';
import type { Hypers } from '../optim/optimizer.js';
import { OnecycleError } from '../support/errors.js';
import { type HostArray, toHostArray, toTensor } from '../tensor/host-array.js';
import { tidy } from '../tensor/scope.js';
import { damaged, isRecord, underPrefix } from './model-file.js';

interface StoredOptimizer {
  readonly hypers: readonly Hypers[];
  /** How many updates each parameter has had, by its name. */
  readonly steps: Readonly<Record<string, number>>;
}

/** The optimizer's numbers for the manifest, and its tensors as `<parameter>:<statistic>`. */
export function storeOptimizer({ model, opt }: Learner): { optimizer: StoredOptimizer; stats: Map<string, HostArray> } {
  const steps: Record<string, number> = {};
  const stats = new Map<string, HostArray>();
  for (const [name, parameter] of model.namedParameters()) {
    const state = opt.stateOf(parameter);
    if (!state) continue;
    steps[name] = state.step;
    for (const [stat, tensor] of Object.entries(state.stats)) stats.set(`${name}:${stat}`, toHostArray(tensor));
  }
  return { optimizer: { hypers: structuredClone(opt.hypers), steps }, stats };
}

const holdsNumbers = (value: unknown): boolean => isRecord(value) && Object.values(value).every(Number.isFinite);
const outline = (hypers: readonly Hypers[]): string =>
  `${hypers.length} × { ${Object.keys(hypers[0] ?? {}).join(', ')} }`;

/** Checks a stored optimizer against the learner's, and returns the function that loads it. */
export function prepareOptimizer(
  { model, opt }: Learner,
  stored: unknown,
  stats: ReadonlyMap<string, HostArray>,
  source: string,
): () => void {
  if (
    !isRecord(stored) ||
    !Array.isArray(stored.hypers) ||
    ![...(stored.hypers as unknown[]), stored.steps].every(holdsNumbers)
  ) {
    throw damaged(source, 'its optimizer is malformed');
  }
  const { hypers, steps } = stored as unknown as StoredOptimizer;
  if (outline(hypers) !== outline(opt.hypers)) {
    const found = `The optimizer in ${source} has the groups ${outline(hypers)}, but this learner's has ${outline(opt.hypers)}.`;
    throw new OnecycleError(
      'BAD_WEIGHTS',
      `${found} Use the same optFunc and splitter, or load with { withOpt: false }.`,
    );
  }
  return () => {
    hypers.forEach((group, index) => Object.assign(opt.hypers[index], group));
    for (const [name, parameter] of model.namedParameters()) {
      if (!Object.hasOwn(steps, name)) continue;
      const own = [...underPrefix(`${name}:`, stats)];
      tidy(() =>
        opt.setState(parameter, {
          step: steps[name],
          stats: Object.fromEntries(own.map(([stat, array]) => [stat, toTensor(array)])),
        }),
      );
    }
  };
}
