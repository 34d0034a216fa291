import * as tf from '@tensorflow/tfjs-core';
import { range } from '../support/range.js';
import { rowOf, stackRows } from '../tensor/host-array.js';
import type { Examples } from './features.js';
import { type Coefficients, LinearProblem, type Objective } from './linear-problem.js';
import type { Step } from './step.js';

/** From 100 down to 0.00001. Each fit starts from the one before it, and so takes few iterations. */
const PENALTIES = range(15).map((index) => 10 ** (2 - index / 2));
/** For when no item can be held out. */
const USUAL_PENALTY = 0.1;
const FOLDS = 5;
/** Further folds would cost more than they tell. */
const ENOUGH_HELD_OUT = 400;
const CLEARLY_WORSE = 1.02;
/** Enough to compare penalties. */
const TOLERANCE = 3e-4;

/**
 * The rows that each fold holds out. Of a class it takes a run of neighbours, as those are often near duplicates, which
 * would flatter a weak penalty; and never the only one.
 */
function heldOutRows({ y }: Examples, areClasses: boolean): number[][] {
  const rows = range(y.shape[0]);
  const strata = new Map<number, number[]>();
  for (const row of rows) {
    const key = areClasses ? y.data[row] : Math.floor(row / FOLDS);
    const members = strata.get(key);
    if (members) members.push(row);
    else strata.set(key, [row]);
  }
  const folds = range(FOLDS).map((): number[] => []);
  for (const members of strata.values())
    if (members.length > 1)
      members.forEach((row, place) => folds[Math.floor((place * FOLDS) / members.length)].push(row));
  return folds.filter((fold, index) => fold.length > 0 && folds.slice(0, index).flat().length < ENOUGH_HELD_OUT);
}

function rowsOf({ x, y }: Examples, rows: readonly number[]): Examples {
  return { x: stackRows(rows.map((row) => rowOf(x, row))), y: stackRows(rows.map((row) => rowOf(y, row))) };
}

/**
 * The objective, as if one of `count` items had another's target. Without that doubt, a few items that all come out right
 * would ask for ever more certainty.
 */
function doubting(objective: Objective, count: number): Objective {
  return (outputs, targets) => {
    const [length] = targets.shape;
    const others = Int32Array.from(range(length), (row) => (row + (length >> 1)) % length);
    return tf.add(objective(outputs, targets), tf.div(objective(outputs, tf.gather(targets, others)), count));
  };
}

export interface Choice {
  readonly penalty: number;
  /** A map near the best one. */
  readonly start: Coefficients;
  /** The held-out loss over that of the strongest penalty, which is hardly better than a guess; 1 if it is not known. */
  readonly unexplained: number;
}

/** Cross-validates ever weaker penalties until the held-out loss rises. */
export async function choosePenalty(
  examples: Examples,
  { objective, areClasses }: { objective: Objective; areClasses: boolean },
  start: Coefficients,
  step: Step,
): Promise<Choice> {
  const heldOut = heldOutRows(examples, areClasses);
  const count = heldOut.flat().length;
  let best = { penalty: USUAL_PENALTY, start, loss: Infinity };
  if (count === 0) return { ...best, unexplained: 1 };

  const folds = heldOut.map((rows) => {
    const isHeld = new Set(rows);
    const others = range(examples.y.shape[0]).filter((row) => !isHeld.has(row));
    return {
      fitted: new LinearProblem(rowsOf(examples, others), objective),
      held: new LinearProblem(rowsOf(examples, rows), doubting(objective, count)),
      share: rows.length / count,
      map: start,
    };
  });
  try {
    let lossOfGuess = 0;
    for (const [index, penalty] of PENALTIES.entries()) {
      let loss = 0;
      for (const fold of folds) {
        fold.map = await fold.fitted.solve(penalty, fold.map, TOLERANCE, () => step('head', index, PENALTIES.length));
        loss += fold.share * fold.held.lossOf(fold.map);
      }
      if (index === 0) lossOfGuess = loss;
      if (loss < best.loss) best = { penalty, start: folds[0].map, loss };
      else if (loss > CLEARLY_WORSE * best.loss) break;
    }
    return { ...best, unexplained: best.loss < lossOfGuess ? best.loss / lossOfGuess : 1 };
  } finally {
    for (const { fitted, held } of folds) for (const problem of [fitted, held]) problem.dispose();
  }
}
