// Archives are put together by hand, because no archiver writes the entries that must be refused.
import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { Header } from 'tar';

export interface Item {
  name: string;
  data?: string | Buffer;
  symlink?: string;
  /** Tar only. */
  type?: 'Link' | 'FIFO' | 'CharacterDevice';
  target?: string;
  /** Zip only. */
  claimedSize?: number;
  flags?: number;
}

export function tar(items: Item[]) {
  const blocks = items.flatMap(({ name, data = '', symlink, type, target }) => {
    const body = Buffer.from(data);
    const header = Buffer.alloc(512);
    new Header({
      path: name,
      size: body.length,
      mode: 0o4000,
      type: type ?? (symlink ? 'SymbolicLink' : name.endsWith('/') ? 'Directory' : 'File'),
      linkpath: symlink ?? target,
    }).encode(header);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

export function tgz(items: Item[]) {
  return gzipSync(tar(items));
}

function fields(...pairs: [bytes: number, value: number][]) {
  return Buffer.concat(
    pairs.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

export function zip(items: Item[]) {
  let files = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const { name, data = '', symlink, claimedSize, flags = 0 } of items) {
    const [path, body] = [Buffer.from(name), Buffer.from(symlink ?? data)];
    const packed = deflateRawSync(body, { level: body.length < 100 ? 0 : 6 });
    const sizes = fields([4, crc32(body)], [4, packed.length], [4, claimedSize ?? body.length], [2, path.length]);
    const shared = Buffer.concat([fields([2, 20], [2, flags], [2, 8], [4, 0]), sizes, fields([2, 0])]);
    const place = fields([6, 0], [2, 0], [2, symlink ? 0o120777 : 0o100644], [4, files.length]);
    directory = Buffer.concat([directory, fields([4, 0x02014b50], [2, 0x314]), shared, place, path]);
    files = Buffer.concat([files, fields([4, 0x04034b50]), shared, path, packed]);
  }
  const count = fields([4, 0x06054b50], [4, 0], [2, items.length], [2, items.length]);
  return Buffer.concat([files, directory, count, fields([4, directory.length], [4, files.length], [2, 0])]);
}
