import { residentMb, rounded } from './measure.js';

export const BATCH = { rows: 32, size: 128, classes: 10 } as const;
const WARM_UP_STEPS = 2;

export interface StepFigures {
  readonly parameters: number;
  readonly best_ms: number;
  readonly median_ms: number;
  /** After each timed step. */
  readonly resident_mb: number[];
}

/** `step` must wait for the device, by reading something that the optimizer wrote. */
export function timeSteps(runs: number, parameters: number, step: () => void): StepFigures {
  for (let run = 0; run < WARM_UP_STEPS; run++) step();
  const readings = Array.from({ length: runs }, () => {
    const start = performance.now();
    step();
    return { ms: rounded(performance.now() - start, 1), mb: residentMb() };
  });
  const times = readings.map(({ ms }) => ms).sort((a, b) => a - b);
  return {
    parameters,
    best_ms: times[0],
    median_ms: times[Math.floor(runs / 2)],
    resident_mb: readings.map(({ mb }) => mb),
  };
}
