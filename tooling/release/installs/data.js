// Tiny data sets that any model learns.
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { write } from '../workspace.js';

const SIDE = 32;
const range = (count) => Array.from({ length: count }, (_, index) => index);

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const framed = Buffer.alloc(body.length + 8);
  framed.writeUInt32BE(data.length);
  body.copy(framed, 4);
  framed.writeUInt32BE(crc32(body), body.length + 4);
  return framed;
}

/** A speckled square of one colour, as 8-bit RGB. */
function png(colour, seed) {
  let state = seed + 1;
  const speckle = () => (state = (state * 48271) % 2147483647) % 128;
  const row = () => [0, ...range(SIDE).flatMap(() => colour.map((value) => value + speckle()))];
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.from([0, 0, 0, SIDE, 0, 0, 0, SIDE, 8, 2, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.from(range(SIDE).flatMap(row)))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export function writeData(folder) {
  const parcels = range(200).map((i) => `${i / 2},${['box', 'bag', 'tube'][i % 3]},${i < 100 ? 'light' : 'heavy'}`);
  write(join(folder, 'parcels.csv'), ['weight,wrapping,kind', ...parcels].join('\n'));
  write(join(folder, 'new-parcel.csv'), 'weight,wrapping\n95.5,box\n');

  const things = ['film', 'book', 'song', 'play', 'meal'];
  const reviews = range(120).map((i) => `The ${things[i % 5]} was ${i % 2 ? 'great,good' : 'awful,bad'}`);
  write(join(folder, 'reviews.csv'), ['review,mood', ...reviews].join('\n'));

  for (const i of range(20)) {
    write(join(folder, `squares/red/${i}.png`), png([128, 0, 0], i));
    write(join(folder, `squares/blue/${i}.png`), png([0, 0, 128], i));
  }
}
