import { escapeHtml } from '../text/escape.js';
import { FONT, FONT_SIZE, INK } from '../theme.js';

/** SVG elements, and the room that they take from the origin. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly body: string;
}

type Attributes = Record<string, string | number | undefined>;

export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? Math.round(value * 100) / 100 : escapeHtml(value)}"`;
  });
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** A line of text, with its baseline at `y`. */
export const label = (text: string, x: number, y: number, attributes: Attributes = {}): string =>
  text ? element('text', { x, y, fill: INK, ...attributes }, escapeHtml(text)) : '';

export const moved = (x: number, y: number, body: string): string =>
  element('g', { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` }, body);

/** A whole SVG file. It has no ids and no style sheet, so any number can share a page. */
export function svgFile(drawing: Drawing, title: string | undefined): string {
  const [width, height] = [Math.ceil(drawing.width), Math.ceil(drawing.height)];
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'aria-label': title,
      'font-family': FONT,
      'font-size': FONT_SIZE,
    },
    element('rect', { width, height, fill: '#fff' }) + drawing.body,
  );
}

/** The size that the root element of an SVG file states. */
export function sizeOf(svg: string): { width: number; height: number } {
  const root = /<svg\s[^>]*>/.exec(svg)?.[0] ?? '';
  const read = (name: string): number => Number(new RegExp(`\\s${name}="([\\d.]+)(?:px)?"`).exec(root)?.[1]);
  return { width: read('width'), height: read('height') };
}
