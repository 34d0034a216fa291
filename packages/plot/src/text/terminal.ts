import { fields, flag, whole } from '../options.js';
import { clamp } from '../numbers.js';
import { wrap } from './fit.js';
import { columns } from './measure.js';

/** The options of `toText`. */
export interface TerminalOptions {
  /** In columns. No line is wider. By default the terminal's, up to 120, or else 80. */
  readonly width?: number;
  /** The lines that a line chart takes, with its title and legend. Other pictures take what they need. */
  readonly height?: number;
  /** By default, whether standard output is a terminal, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
  readonly color?: boolean;
}

export interface Terminal {
  readonly width: number;
  readonly height: number | undefined;
  readonly color: boolean;
  /** Applies SGR codes, if there is colour. */
  readonly paint: (text: string, codes: string) => string;
}

export const STRONG = '1';
export const FAINT = '2';
const NARROWEST = 20;
const OPTIONS = fields({}, { width: whole(1, 10_000), height: whole(1, 1000), color: flag });

const host = (): Partial<NodeJS.Process> => (typeof process === 'undefined' ? {} : process);

export function wantsColor(isTerminal = host().stdout?.isTTY === true): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = host().env ?? {};
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : isTerminal && TERM !== 'dumb';
}

/** The lines that `draw` gives, as one text. Below 20 columns nothing can be drawn, so 20 are used. */
export function drawText(options: TerminalOptions, draw: (terminal: Terminal) => string[]): string {
  OPTIONS(options, 'toText: options');
  const { width = clamp(host().stdout?.columns || 80, NARROWEST, 120), height, color = wantsColor() } = options;
  const paint = (text: string, codes: string): string =>
    color && text && codes ? `\x1b[${codes}m${text}\x1b[0m` : text;
  const lines = draw({ width: Math.max(width, NARROWEST), height, color, paint });
  return lines.map((line) => line.trimEnd()).join('\n');
}

// Of the 256 colours that nearly every terminal has. Rounding the theme's shades to them would shift their hue.
const BLUES = [153, 117, 75, 32, 25];
const ORANGES = [223, 216, 215, 166, 130];
const [BLACK, WHITE] = [16, 231];

/** A background from orange at -1 to blue at 1, and text that can be read on it. */
export function shadeCodes(level: number): string {
  const step = clamp(Math.ceil(Math.abs(level) * BLUES.length) - 1, 0, BLUES.length - 1);
  return `48;5;${(level < 0 ? ORANGES : BLUES)[step]};38;5;${step > 2 ? WHITE : BLACK}`;
}

/** The theme's series, made lighter where they would be lost on a dark terminal. */
const SERIES = [32, 214, 36, 175, 117, 166, 245];
export const seriesCodes = (index: number): string => `38;5;${SERIES[index % SERIES.length]}`;

const spaces = (text: string, width: number): string => ' '.repeat(Math.max(0, width - columns(text)));
export const padEnd = (text: string, width: number): string => text + spaces(text, width);
export const padStart = (text: string, width: number): string => spaces(text, width) + text;

export const paragraph = ({ width, paint }: Terminal, text: string | undefined, codes: string): string[] =>
  wrap(text, width, columns).map((line) => paint(line, codes));
