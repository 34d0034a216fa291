import { Random } from '@onecycle/core';

export interface Point {
  readonly position: [x: number, y: number];
  readonly arm: number;
}

/** Points on three interleaved spiral arms, which no straight line can tell apart. */
export function spirals(count: number): Point[] {
  const random = new Random(1);
  return Array.from({ length: count }, (_, index) => {
    const [arm, radius] = [index % 3, random.uniform(0.1, 1)];
    const angle = (2 * Math.PI * arm) / 3 + 4 * radius + random.normal(0, 0.2);
    return { position: [radius * Math.cos(angle), radius * Math.sin(angle)], arm };
  });
}
