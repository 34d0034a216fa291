// Made-up data for the stored learners. A stored fit resumes only on the same data, so never change what is here.
import { Random } from '@onecycle/core';
import { Image } from '@onecycle/vision';

export const range = (length) => Array.from({ length }, (_, index) => index);

const SIDE = 40;

/** The top and the left of the square in picture `index`. */
const cornerOf = (index) => [(7 * index) % 20, (11 * index) % 20];

function isInSquare(index, pixel) {
  const [top, left] = cornerOf(index);
  const [row, column] = [Math.floor(pixel / SIDE) - top, (pixel % SIDE) - left];
  return row >= 0 && row < 20 && column >= 0 && column < 20;
}

export const COLOURS = ['red', 'green', 'blue'];
export const colourOf = (index) => COLOURS[index % 3];
export const tagsOf = (index) => [colourOf(index), ...(cornerOf(index)[0] < 10 ? ['high'] : [])];
export const placeOf = (index) => cornerOf(index).map((at) => at / 20);

/** A coloured square on noise. */
export function picture(index) {
  const random = new Random(index);
  const data = Float32Array.from(range(SIDE * SIDE * 3), (at) =>
    isInSquare(index, Math.floor(at / 3)) && at % 3 === index % 3 ? 1 : random.integer(128) / 256,
  );
  return Image.fromArray({ data, shape: [SIDE, SIDE, 3] });
}

export function maskOf(index) {
  const data = Int32Array.from(range(SIDE * SIDE), (pixel) => (isInSquare(index, pixel) ? 1 + (index % 3) : 0));
  return { data, shape: [SIDE, SIDE] };
}

/** Categories, booleans, dates, and numbers with gaps. */
export function flat(index) {
  const [district, area] = [index % 3, 30 + ((17 * index) % 90) + 0.5];
  const rent = area * (8 + 3 * district);
  return {
    district: ['Harbour', 'Hillside', 'Old Town'][district],
    area: index % 7 === 3 ? null : area,
    balcony: index % 2 === 0,
    listed: `202${index % 4}-0${1 + (index % 9)}-1${index % 10}`,
    rent,
    band: rent > 800 ? 'dear' : 'cheap',
  };
}

/** A review in which one word decides the label. */
export function review(index) {
  const random = new Random(index);
  const filler = ['the', 'film', 'was', 'plot', 'and', 'Really', "isn't", '!!!'];
  const words = range(3 + random.integer(8)).map(() => filler[random.integer(filler.length)]);
  words.splice(random.integer(words.length), 0, index % 2 ? 'superb' : 'awful');
  return { text: words.join(' '), label: index % 2 ? 'good' : 'bad' };
}

export function numbersOf(index, shape) {
  const random = new Random(index);
  return { data: Float32Array.from(range(shape.reduce((a, b) => a * b)), () => random.integer(64) / 16 - 2), shape };
}

export const idsOf = (index) => Int32Array.from(range(4), (at) => (index + at * (index % 3)) % 6);
