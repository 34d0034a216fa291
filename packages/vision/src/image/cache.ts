import type { RawPixels } from './color.js';
import type { Header } from './picture.js';

/** What an entry takes beside its pixels: its objects, its strings and the allocator's rounding. */
const ENTRY_BYTES = 2048;

/** What is kept of one file. Each method gives the kept value, or else makes it. */
export interface FileMemory {
  header(read: () => Promise<Header>): Promise<Header>;
  /** `how` tells one way to decode the file from another. */
  pixels(how: string, decode: () => Promise<RawPixels>): Promise<RawPixels>;
}

export const NO_MEMORY: FileMemory = { header: (read) => read(), pixels: (_, decode) => decode() };

interface Entry {
  readonly version: string;
  header?: Header;
  how?: string;
  pixels?: RawPixels | undefined;
}

/**
 * The decoded pixels of a data set's files, as far as a budget goes. The first files to come stay: an epoch reads each
 * once, so making room for a newcomer would only drop one that is wanted sooner.
 */
export class ImageCache {
  readonly #entries = new Map<string, Entry>();
  #room: number;

  constructor(bytes: number) {
    this.#room = bytes;
  }

  /** `version` changes when the file does. */
  memoryOf(path: string, version: string): FileMemory {
    const entry = this.#entryOf(path, version);
    if (!entry) return NO_MEMORY;
    return {
      header: async (read) => (entry.header ??= await read()),
      pixels: async (how, decode) => {
        if (entry.how === how && entry.pixels) return entry.pixels;
        const pixels = await decode();
        // A file that is decoded in a second way, as for random crops, gives its room to those that are not.
        if (entry.how === undefined && this.#entries.get(path) === entry) {
          entry.how = how;
          if (this.#reserve(pixels.data.byteLength)) entry.pixels = pixels;
        } else if (entry.how !== how) this.#release(entry);
        return pixels;
      },
    };
  }

  #entryOf(path: string, version: string): Entry | undefined {
    const known = this.#entries.get(path);
    if (known?.version === version) return known;
    if (known) this.#release(known);
    else if (!this.#reserve(ENTRY_BYTES)) return undefined;
    const entry = { version };
    this.#entries.set(path, entry);
    return entry;
  }

  #reserve(bytes: number): boolean {
    if (bytes > this.#room) return false;
    this.#room -= bytes;
    return true;
  }

  #release(entry: Entry): void {
    this.#room += entry.pixels?.data.byteLength ?? 0;
    entry.pixels = undefined;
  }
}
