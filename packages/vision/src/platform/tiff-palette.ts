// As with a PNG, one field of a TIFF's header says whether its samples are grey levels or indices into a palette.
const CLASSIC = 42;
const ENTRY_BYTES = 12;
const [PHOTOMETRIC, COLOR_MAP] = [262, 320];
const [GREY, INDEXED] = [1, 3];

/** A palette TIFF as a grey one whose levels are its indices, and the palette, as `0xrrggbb`. Nothing for another TIFF. */
export function tiffWithoutPalette(tiff: Buffer): { bytes: Buffer; palette: number[] } | undefined {
  const isLittle = tiff.toString('latin1', 0, 2) === 'II';
  const read = (at: number, size: number): number => (isLittle ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size));
  if (read(2, 2) !== CLASSIC) return undefined;
  const directory = read(4, 4);
  const entries = Array.from({ length: read(directory, 2) }, (_, index) => directory + 2 + ENTRY_BYTES * index);
  // An entry is a tag, a type, a count, and the value or where that is.
  const [kind, map] = [PHOTOMETRIC, COLOR_MAP].map((tag) => entries.find((entry) => read(entry, 2) === tag));
  if (kind === undefined || map === undefined || read(kind + 8, 2) !== INDEXED) return undefined;

  const [length, start] = [read(map + 4, 4) / 3, read(map + 8, 4)];
  // All the reds come first, then the greens and the blues, in 16 bits each.
  const palette = Array.from({ length }, (_, index) =>
    [0, 1, 2].reduce((color, channel) => (color << 8) | (read(start + 2 * (channel * length + index), 2) >> 8), 0),
  );
  const bytes = Buffer.from(tiff);
  bytes[kind + (isLittle ? 8 : 9)] = GREY;
  return { bytes, palette };
}
