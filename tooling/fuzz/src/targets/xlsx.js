import { TableError } from '@onecycle/table';
import { writeFileSync } from 'node:fs';
import { mutateBytes, replaceOne } from '../mutate/bytes.js';
import { mutateZip } from '../mutate/zip.js';
import { fixtures } from '../paths.js';
import { EDGES } from '../random.js';
import { readRows } from '../read-rows.js';

const seeds = fixtures('table/test/fixtures', /\.xlsx$/);

const WORDS = [
  '<row>',
  '</row>',
  '<c>',
  '<c/>',
  '<v>1</v>',
  '<f/>',
  '<si/>',
  '<rPh>',
  '<![CDATA[',
  '<!--',
  '<',
  '"',
  '&',
  '[',
  '0',
];
const VALUES = [
  ...EDGES,
  '',
  'x',
  'A0',
  'XFD1',
  'ZZZZZZZ1',
  's',
  'b',
  'd',
  'e',
  'str',
  'inlineStr',
  'hidden',
  '[h]',
  'h:mm',
  'yy',
  '000',
  '../..',
  '&#xFFFFFFF;',
  '&#x;',
  '&constructor;',
  '_xD800_',
].map(String);

/** Mostly the XML stays well formed: a value is changed, or an element is left out or repeated. */
function mutateXml(xml, random) {
  if (random.oneIn(4)) return mutateBytes(xml, random, { words: WORDS });
  const often = (text) => text.repeat(random.upTo(random.oneIn(20) ? 2 ** 20 / (text.length + 1) : 3));
  for (let left = random.upTo(3); left > 0; left--) {
    xml = random.oneIn(3)
      ? replaceOne(xml, random, random.pick([/<\w[^<>]*\/>/g, /<(row|si) ?[^]*?<\/\1>/g]), (element) =>
          random.oneIn(3) ? '' : often(element),
        )
      : replaceOne(xml, random, /(?<==")[^"]*|(?<=<[vt]>)[^<]*/g, () =>
          random.oneIn(5) ? often(random.pick([...WORDS, ...VALUES])) : random.pick(VALUES),
        );
  }
  return xml;
}

export function generate(random, path) {
  const parts = /^xl\/(worksheets\/|_rels\/|workbook|styles|sharedStrings)/;
  writeFileSync(
    path,
    mutateZip(random.pick(seeds), random, parts, (xml) => mutateXml(xml, random)),
  );
  const options = random.oneIn(4) ? { sheet: random.below(4) } : {};
  return () => readRows(path, options);
}

export const isRefusal = (error) => error instanceof TableError && !(error.cause instanceof TypeError);
export const firstCheck = /is not text|no xlsx workbook|checksum|signature|central directory/;
