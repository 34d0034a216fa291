import { type Tone, TONES } from '../theme.js';
import { element, moved } from './elements.js';

/** Paths, since few fonts have a tick and a cross. */
const SIGNS = { good: 'M0.5 -4.5L3.5 -1.2L9 -8', bad: 'M1.2 -7.8L8 -1M1.2 -1L8 -7.8' };

export const SIGN_WIDTH = 14;

/** A tick or a cross that stands on the baseline at `y`. */
export function toneSign(tone: Tone, x: number, y: number): string {
  const pen = {
    fill: 'none',
    stroke: TONES[tone].color,
    'stroke-width': 1.6,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  return moved(x, y, element('path', { d: SIGNS[tone], ...pen }));
}
