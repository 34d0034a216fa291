// What each rank of `npm run bench -- mpi` runs. Rank 0 prints the medians of its steps.
import {
  AdaptiveAvgPool2d,
  type Callback,
  crossEntropyLoss,
  DataLoader,
  DataLoaders,
  Flatten,
  isLeader,
  Learner,
  Linear,
  Random,
  Sequential,
  setSeed,
  team,
} from '@onecycle/core';
import { distributedTrainer } from '@onecycle/mpi';
import { resnet18 } from '@onecycle/vision';
import { rounded } from './measure.js';
import { BATCH } from './step-timing.js';

export interface RankFigures {
  /** From one batch's end to the next one's. */
  readonly step_ms: number;
  /** The processor's time in it. If that is much less, something else had the core. */
  readonly cpu_ms: number;
  /** Of the step, in MPI's sums; and in the rest of the averaging, which is copying. */
  readonly sum_ms: number;
  readonly copy_ms: number;
  readonly bytes: number;
  readonly buckets: number;
}

const WARM_UP_STEPS = 2;
const [wholeBs, size, steps] = process.argv.slice(2).map(Number);
const isApart = process.argv.includes('apart');
const { classes } = BATCH;

const trainer = distributedTrainer();
const bs = isApart ? wholeBs / team().size : wholeBs;
setSeed(1);
const random = new Random(1);
const pixels = Float32Array.from({ length: size * size * 3 + bs }, () => random.normal());
const images = {
  length: bs * (WARM_UP_STEPS + steps),
  get: (index: number) => ({
    x: { data: pixels.subarray(index % bs, (index % bs) - bs), shape: [size, size, 3] },
    y: { data: Int32Array.of(index % classes), shape: [] },
  }),
};

const readings: RankFigures[] = [];
const startOfStep = (): Record<'start' | 'cpu' | 'averaging' | 'sum_ms' | 'bytes' | 'buckets', number> => {
  const { user, system } = process.cpuUsage();
  return { start: performance.now(), cpu: (user + system) / 1000, averaging: 0, sum_ms: 0, bytes: 0, buckets: 0 };
};
let now = startOfStep();

const sum = team().sum.bind(team());
team().sum = (values) => {
  const start = performance.now();
  sum(values);
  Object.assign(now, {
    sum_ms: now.sum_ms + performance.now() - start,
    bytes: now.bytes + values.byteLength,
    buckets: now.buckets + 1,
  });
};
const beforeAveraging: Callback = { order: -11, beforeStep: () => void (now.averaging -= performance.now()) };
const afterAveraging: Callback = {
  beforeStep: () => void (now.averaging += performance.now()),
  afterBatch() {
    const { start, cpu, averaging, ...sums } = now;
    now = startOfStep();
    readings.push({ step_ms: now.start - start, cpu_ms: now.cpu - cpu, copy_ms: averaging - sums.sum_ms, ...sums });
  },
};

const head = [new AdaptiveAvgPool2d(1), new Flatten(), new Linear(resnet18.nFeatures, classes)];
using learn = new Learner(
  new DataLoaders(new DataLoader(images, { bs, shuffle: true })),
  new Sequential([resnet18.body(3), ...head]),
  {
    lossFunc: crossEntropyLoss(),
    progress: false,
    cbs: [...(isApart ? [] : [trainer]), beforeAveraging, afterAveraging],
  },
);
await learn.fit(1);

function medianOf(name: keyof RankFigures): [string, number] {
  const values = readings.slice(WARM_UP_STEPS).map((reading) => reading[name]);
  return [name, rounded(values.sort((a, b) => a - b)[Math.floor(steps / 2)], 1)];
}
const names = Object.keys(readings[0]) as (keyof RankFigures)[];
if (isLeader()) console.log(JSON.stringify(Object.fromEntries(names.map(medianOf))));
