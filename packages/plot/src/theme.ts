import { clamp } from './numbers.js';

/** Marks something as right or wrong, by a colour and by a tick or a cross. */
export type Tone = 'good' | 'bad';
export type Rgb = readonly [number, number, number];

/** These fonts share their metrics, so that one layout fits wherever the picture is opened. */
export const FONT = 'Arimo, Arial, Liberation Sans, Helvetica, sans-serif';
export const FONT_SIZE = 12;
export const LINE_HEIGHT = 16;
export const MARGIN = 16;

export const INK = '#1f2933';
export const MUTED = '#5f6b7a';
export const RULE = '#b8c0ca';
export const GRID = '#e9ecf0';

/** Blue against vermilion, and a sign besides: red against green is lost on many readers. */
export const TONES = {
  good: { color: '#0067a3', sign: '✓' },
  bad: { color: '#bf4a00', sign: '✗' },
} as const;

/** Okabe and Ito's colour-blind-safe palette, less its yellow, which is faint on white. */
const SERIES = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#4a5561'];
const DASHES = [[], [6, 3], [2, 3], [8, 3, 2, 3]];

export const seriesColor = (index: number): string => SERIES[index % SERIES.length];
export const seriesDash = (index: number): number[] => DASHES[Math.floor(index / SERIES.length) % DASHES.length];

function rgbOf(color: string): Rgb {
  const bits = parseInt(color.slice(1), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}

/** Blends evenly spaced colours, for a level from 0 to 1. */
export function ramp(...colors: string[]): (level: number) => Rgb {
  const stops = colors.map(rgbOf);
  return (level) => {
    const position = clamp(level, 0, 1) * (stops.length - 1);
    const index = Math.min(Math.floor(position), stops.length - 2);
    const blend = (channel: number): number =>
      Math.round(stops[index][channel] + (stops[index + 1][channel] - stops[index][channel]) * (position - index));
    return [blend(0), blend(1), blend(2)];
  };
}

const BLUES = ramp('#f5f8fb', '#b5d5ea', '#62a6d1', '#1470ad', '#08406e');
const ORANGES = ramp('#f5f8fb', '#fbd5a8', '#f09a4a', '#c2520a', '#7f3000');

/** From orange at -1, through nearly white, to blue at 1. */
export function shade(level: number): string {
  const channels = level < 0 ? ORANGES(-level) : BLUES(level);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
