export interface Evaluation {
  readonly value: number;
  readonly gradient: Float32Array;
}

interface Move {
  readonly step: Float32Array;
  /** How the gradient changed over the step. */
  readonly change: Float32Array;
  readonly curvature: number;
}

const MOVES_KEPT = 8;
const MOST_ITERATIONS = 500;
const MOST_HALVINGS = 20;
/** The share of the promised fall that a step must deliver. */
const SUFFICIENT = 1e-4;

export function dot(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

/** `sum += factor · values`, in place. */
export function addScaled(sum: Float32Array, factor: number, values: Float32Array): Float32Array {
  for (let at = 0; at < values.length; at++) sum[at] += factor * values[at];
  return sum;
}

/** Newton's direction, with the curvature that the latest moves have met. With none, it is downhill by at most 1. */
function directionFrom(gradient: Float32Array, moves: readonly Move[]): Float32Array {
  const rest = gradient.slice();
  const shares = moves.toReversed().map(({ step, change, curvature }) => {
    const share = dot(step, rest) / curvature;
    addScaled(rest, -share, change);
    return share;
  });
  const latest = moves.at(-1);
  const reach = latest ? latest.curvature / dot(latest.change, latest.change) : 1 / Math.max(1, dot(rest, rest) ** 0.5);
  const direction = addScaled(new Float32Array(rest.length), -reach, rest);
  moves.forEach(({ step, change, curvature }, index) =>
    addScaled(direction, -shares[moves.length - 1 - index] - dot(change, direction) / curvature, step),
  );
  return direction;
}

/**
 * Minimizes a positive function by L-BFGS. It ends when the next step promises less than `tolerance` of the value, or when
 * float32 shows no further gain.
 */
export async function minimize(
  evaluate: (point: Float32Array) => Promise<Evaluation>,
  start: Float32Array,
  tolerance: number,
): Promise<Float32Array> {
  let [point, here] = [start, await evaluate(start)];
  let moves: Move[] = [];
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const direction = directionFrom(here.gradient, moves);
    const promised = -dot(here.gradient, direction);
    // The first few moves know too little of the curvature to be believed.
    if (!(promised > (moves.length < MOVES_KEPT / 2 ? 0 : tolerance * here.value))) break;

    for (let halvings = 0; ; halvings++) {
      if (halvings === MOST_HALVINGS) return point;
      const next = addScaled(point.slice(), 2 ** -halvings, direction);
      const there = await evaluate(next);
      if (!(there.value < here.value - SUFFICIENT * 2 ** -halvings * promised)) continue;
      const [step, change] = [addScaled(next.slice(), -1, point), addScaled(there.gradient.slice(), -1, here.gradient)];
      const curvature = dot(step, change);
      if (curvature > 0) moves = [...moves, { step, change, curvature }].slice(-MOVES_KEPT);
      [point, here] = [next, there];
      break;
    }
  }
  return point;
}
