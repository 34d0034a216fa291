import { readFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { Parser } from 'saxen';
import yauzl from 'yauzl';
import { LIMITS, pastLimit, unpacksTooLarge } from '../../limits.js';

const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export type Attributes = Partial<Record<string, string>>;

/** Names come without their namespace prefixes. */
export interface XmlVisitor {
  open?(tag: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** The XML parts of a zip file, each unpacked as a stream when it is asked for. */
export class Archive {
  private unpacked = 0;

  private constructor(
    private readonly path: string,
    private readonly limit: number,
    private readonly zip: yauzl.ZipFile,
    private readonly entries: ReadonlyMap<string, yauzl.Entry>,
  ) {}

  static async open(path: string, limit: number): Promise<Archive> {
    const zip = await yauzl.fromBufferPromise(await readFile(path));
    const entries = new Map<string, yauzl.Entry>();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    return new Archive(path, limit, zip, entries);
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  async visit(part: string, visitor: XmlVisitor): Promise<void> {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw new Error(`it lacks ${part}`);
    // yauzl stops a part that outgrows its stated size, so the statement can be trusted.
    this.unpacked += entry.uncompressedSize;
    if (this.unpacked > this.limit) throw unpacksTooLarge(this.path, this.limit);

    let sinceTag = 0;
    const parser = new Parser()
      .on('openTag', (tag, attributes) => {
        sinceTag = 0;
        visitor.open?.(localName(tag), () => plainAttributes(attributes() || {}));
      })
      .on('text', (text) => visitor.text?.(unescapeXml(text)))
      .on('cdata', (text) => visitor.text?.(text))
      .on('closeTag', (tag) => visitor.close?.(localName(tag)));
    const stream: AsyncIterable<Buffer> = await this.zip.openReadStreamPromise(entry);
    let checksum = 0;
    const decoder = new TextDecoder();
    for await (const chunk of stream) {
      checksum = crc32(chunk, checksum);
      sinceTag += chunk.length;
      if (sinceTag > LIMITS['characters in a value'])
        throw pastLimit(this.path, 'characters in a value', 'Shorten it.');
      parser.write(decoder.decode(chunk, { stream: true }));
    }
    if (checksum !== entry.crc32) throw new Error(`${part} fails its checksum`);
    parser.end();
  }
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function plainAttributes(written: Record<string, string>): Attributes {
  const attributes: Attributes = {};
  for (const name in written) attributes[localName(name)] = unescapeXml(written[name]);
  return attributes;
}

/** saxen's own decoder garbles characters past U+FFFF, such as emoji. */
function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#?)(\w+);/g, (entity, numeric: string, name: string) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? entity),
  );
}
