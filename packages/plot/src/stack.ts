import { largest, sum } from './numbers.js';
import { check, listOf, rule } from './options.js';
import { DrawnPicture, DrawnTextPicture, type Picture, type Source, type TextPicture } from './picture.js';
import { type Drawing, moved, sizeOf } from './svg/elements.js';

const PICTURES = listOf(rule('a picture', (value) => typeof (value as Partial<Picture> | null)?.toSvg === 'function'));

const hasText = (picture: Picture): picture is TextPicture => 'toText' in picture;

/** Pictures one under another. If a terminal can show them all, it can show the stack. */
export function stack(pictures: readonly TextPicture[]): TextPicture;
export function stack(pictures: readonly Picture[]): Picture;
export function stack(pictures: readonly Picture[]): Picture {
  PICTURES(pictures, 'stack: pictures');
  check(pictures.length > 0, 'stack needs at least one picture.');
  const parts = [...pictures];
  const source: Source = {
    title: undefined,
    draw: () => drawStack(parts),
    markup: async () => {
      const markups = await Promise.all(parts.map((part) => DrawnPicture.markupOf(part)));
      return markups.map((markup) => `<div>${markup}</div>`).join('\n');
    },
  };
  if (!parts.every(hasText)) return new DrawnPicture(source);
  return new DrawnTextPicture(source, ({ width, height, color }) => {
    const share = height && Math.max(1, Math.floor((height + 1) / parts.length) - 1);
    return [parts.map((part) => part.toText({ width, height: share, color })).join('\n\n')];
  });
}

async function drawStack(parts: readonly Picture[]): Promise<Drawing> {
  const svgs = await Promise.all(parts.map((part) => part.toSvg()));
  const sizes = svgs.map(sizeOf);
  const unsized = sizes.findIndex(({ width, height }) => !(width > 0 && height > 0));
  check(unsized < 0, `stack: the SVG of pictures[${unsized}] must state its width and height in pixels.`);
  const heights = sizes.map(({ height }) => height);
  return {
    width: largest(sizes.map(({ width }) => width)),
    height: sum(heights),
    body: svgs.map((svg, i) => moved(0, sum(heights.slice(0, i)), svg.slice(svg.indexOf('<svg')))).join(''),
  };
}
