import type { MaskAnswer } from './card.js';
import { element } from './dom.js';

const MOST_CLASSES = 12;
/** Past this, the file is grey, and has no colours to show. */
const PALETTE_SIZE = 256;

let shownUrls: string[] = [];

/** The mask over its image, its classes with their shares, and a link to its file. */
export function maskNodes({ classes, mask }: MaskAnswer, image: Blob): Node[] {
  const png = new Blob([Uint8Array.from(atob(mask), (byte) => byte.charCodeAt(0))], { type: 'image/png' });
  for (const url of shownUrls) URL.revokeObjectURL(url);
  shownUrls = [image, png].map((blob) => URL.createObjectURL(blob));
  const [under, over] = shownUrls;
  const photo = element('img', { src: under, alt: '' });
  const overlay = element(
    'div',
    { className: 'overlay' },
    photo,
    element('img', { src: over, alt: 'The predicted mask' }),
  );
  const rows = classes.slice(0, MOST_CLASSES).map(({ label, share, color }) => {
    const swatch = element('span', { className: 'swatch' });
    swatch.style.background = color;
    const area = element('span', { className: 'share' }, `${(100 * share).toFixed(1)}%`);
    return element('li', {}, element('span', {}, swatch, label), area);
  });
  return [
    ...(classes.every(({ index }) => index < PALETTE_SIZE) ? [overlay] : []),
    element('ol', { className: 'bars classes' }, ...rows),
    element('a', { href: over, download: 'mask.png' }, 'Save the mask'),
  ];
}
