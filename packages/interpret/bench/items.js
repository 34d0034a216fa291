// What interpreting many items costs: node --expose-gc packages/interpret/bench/items.js [items]
import { DataLoader, DataLoaders, Learner, Linear, Random, crossEntropyLoss } from '@onecycle/core';
import { ClassificationInterpretation } from '../dist/index.js';

const [FEATURES, CLASSES] = [256, 10];
const length = Number(process.argv[2] ?? 100_000);

let reads = 0;
/** Items are made when they are asked for, so whatever stays in memory is the interpretation's. */
function get(index) {
  reads++;
  const random = new Random(index);
  const data = new Float32Array(FEATURES).map(() => random.uniform());
  return { x: { data, shape: [FEATURES] }, y: { data: Int32Array.of(index % CLASSES), shape: [] } };
}

async function liveMb() {
  for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 20, globalThis.gc()));
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

const loaderOf = (count) => new DataLoader({ length: count, get }, { bs: 256 });
const learn = new Learner(new DataLoaders(loaderOf(1000), loaderOf(length)), new Linear(FEATURES, CLASSES), {
  lossFunc: crossEntropyLoss(),
  progress: false,
});
await ClassificationInterpretation.fromLearner(learn, { dl: loaderOf(5000) });

const before = await liveMb();
const start = process.cpuUsage();
reads = 0;
const interp = await ClassificationInterpretation.fromLearner(learn);
interp.topLosses({ k: 9 });
interp.classificationReport();
interp.likelyMislabelled({ k: 9 });
const { user, system } = process.cpuUsage(start);
const kept = (await liveMb()) - before;

console.log(
  JSON.stringify({
    items: interp.losses.length,
    reads,
    cpu_s: Number(((user + system) / 1e6).toFixed(2)),
    inputs_mb: (length * FEATURES * 4) / 1e6,
    probabilities_and_losses_mb: (interp.preds.data.byteLength + interp.losses.byteLength) / 1e6,
    kept_mb: Number(kept.toFixed(1)),
    peak_mb: Math.round(process.resourceUsage().maxRSS / 1e3),
  }),
);
