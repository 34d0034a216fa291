import { Random } from '@onecycle/core';
import { Image } from '@onecycle/vision';

const SIDE = 48;

/** A made-up dial, in colours and at a place of its own, whose needle turns from the left at 0 to the right at 100. */
export function drawDial(reading: number, seed: number): Image {
  const random = new Random(seed);
  const [face, ink] = [0.6, 0].map((least) => [0, 1, 2].map(() => random.uniform(least, least + 0.4)));
  const [centreX, centreY, radius] = [random.uniform(22, 26), random.uniform(30, 38), random.uniform(16, 21)];
  const [across, up] = [-Math.cos((Math.PI * reading) / 100), Math.sin((Math.PI * reading) / 100)];
  const data = Float32Array.from({ length: SIDE * SIDE * 3 }, (_, at) => {
    const [x, y] = [(Math.floor(at / 3) % SIDE) - centreX, centreY - Math.floor(at / 3 / SIDE)];
    const along = Math.min(Math.max(x * across + y * up, 0), radius - 3);
    const toNeedle = Math.hypot(x - along * across, y - along * up);
    const toRim = y < 0 ? Infinity : Math.abs(Math.hypot(x, y) - radius);
    const cover = Math.min(1, Math.max(0, 1.5 - Math.min(toNeedle, toRim)));
    return face[at % 3] + cover * (ink[at % 3] - face[at % 3]);
  });
  return Image.fromArray({ data, shape: [SIDE, SIDE, 3] });
}
