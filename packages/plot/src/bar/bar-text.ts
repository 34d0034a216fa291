import { place, type Scale } from '../axis.js';
import { largest } from '../numbers.js';
import { shorten } from '../text/fit.js';
import { legendLines } from '../text/legend.js';
import { columns } from '../text/measure.js';
import { FAINT, padEnd, paragraph, seriesCodes, STRONG, type Terminal } from '../text/terminal.js';
import type { BarPlan } from './bar-chart.js';

const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];
/** They tell series apart where colour cannot. */
const FILLS = '█░▓▒#=+';

function barOf(length: number, fill: string, smooth: boolean): string {
  if (length === 0) return '';
  if (!smooth) return fill.repeat(Math.round(length));
  const eighths = Math.max(1, Math.round(length * 8));
  return fill.repeat(eighths >> 3) + EIGHTHS[eighths & 7];
}

export function barText({ categories, series, extent, title, valueLabel }: BarPlan, terminal: Terminal): string[] {
  const { width, color, paint } = terminal;
  const valueRoom = largest(series.flatMap(({ bars }) => bars.map(({ label }) => label.length)));
  const names = categories.map((name) => shorten(name, Math.floor((width - valueRoom - 3) * 0.45), columns));
  const nameRoom = largest(names.map(columns));
  const room = Math.min(60, width - nameRoom - valueRoom - 3);
  const scale: Scale = { type: 'linear', low: extent[0], high: extent[1] };
  const zero = place(scale, 0);
  const left = Math.round(zero * room);
  const fillOf = (s: number): string => FILLS[(color ? Math.floor(s / 7) : s) % FILLS.length];

  const rows = names.flatMap((name, c) =>
    series.map(({ bars }, s) => {
      const { length, label } = bars[c];
      const size = Math.min(Math.abs(place(scale, length) - zero) * room, length < 0 ? left : room - left);
      const bar = barOf(size, fillOf(s), length > 0 && fillOf(s) === '█');
      const [negative, positive] = length < 0 ? [bar, ''] : ['', bar];
      const drawn =
        ' '.repeat(left - negative.length) +
        paint(negative, seriesCodes(s)) +
        paint('│', FAINT) +
        paint(positive, seriesCodes(s));
      return `${padEnd(s === 0 ? name : '', nameRoom)} ${label.padStart(valueRoom)} ${drawn}`;
    }),
  );
  const keys =
    series.length > 1
      ? series.map(({ name }, s) => ({ name, symbol: fillOf(s).repeat(2), codes: seriesCodes(s) }))
      : [];
  return [
    ...paragraph(terminal, title, STRONG),
    ...paragraph(terminal, valueLabel, FAINT),
    ...(rows.length > 0 ? rows : paragraph(terminal, 'No values to show.', FAINT)),
    ...legendLines(terminal, keys),
  ];
}
