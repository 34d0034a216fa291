import { rasterize, saveFile } from '#platform';
import { displayInIJavascript, type MimeBundle } from './notebook.js';
import { between, check, checkLimit, fields, text } from './options.js';
import { htmlPage } from './page.js';
import { type Drawing, sizeOf, svgFile } from './svg/elements.js';
import { printable, quote } from './text/escape.js';
import { drawText, type Terminal, type TerminalOptions, wantsColor } from './text/terminal.js';

export interface PngOptions {
  /** Pixels for each of the SVG's. By default 2, or less for a very large picture. */
  readonly scale?: number;
}

/** Something to look at. It keeps a copy of what it shows, and displays itself in a notebook. */
export interface Picture {
  /** A whole SVG file, which needs nothing else. */
  toSvg(): Promise<string>;
  /** The bytes of a PNG file. */
  toPng(options?: PngOptions): Promise<Uint8Array>;
  /** A whole page, with no script and no request to anywhere. */
  toHtml(): Promise<string>;
  /** Writes an .svg, .png or .html file, whole or not at all, and makes its folder. */
  save(path: string): Promise<void>;
}

/** A picture that a terminal can show too, as `console.log(picture)` does. */
export interface TextPicture extends Picture {
  /** Lines for a terminal. */
  toText(options?: TerminalOptions): string;
}

export interface Source {
  readonly title: string | undefined;
  readonly draw: () => Drawing | Promise<Drawing>;
  /** Markup for a page, where there is better than the SVG. */
  readonly markup?: () => string | Promise<string>;
}

const PNG_OPTIONS = fields({}, { scale: between(0.05, 16) });
const MOST_PIXELS = 64_000_000;
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

export class DrawnPicture implements Picture {
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  /** What stands for a picture inside a page. */
  static async markupOf(picture: Picture): Promise<string> {
    return (#source in picture ? picture.#source.markup?.() : undefined) ?? picture.toSvg();
  }

  async toSvg(): Promise<string> {
    return svgFile(await this.#source.draw(), this.#source.title);
  }

  async toPng(options: PngOptions = {}): Promise<Uint8Array> {
    PNG_OPTIONS(options, 'toPng: options');
    const svg = await this.toSvg();
    const { width, height } = sizeOf(svg);
    const { scale = Math.min(2, Math.sqrt(MOST_PIXELS / (width * height))) } = options;
    checkLimit(
      Math.floor(width * height * scale ** 2),
      MOST_PIXELS,
      'toPng: pixels',
      'Lower the scale, or save as SVG.',
    );
    return rasterize(svg, scale);
  }

  async toHtml(): Promise<string> {
    return htmlPage(await DrawnPicture.markupOf(this), this.#source.title);
  }

  async save(path: string): Promise<void> {
    text(path, 'save: the path');
    const format = /\.(svg|png|html?)$/i.exec(path)?.[1].toLowerCase();
    check(format !== undefined, `Cannot save a picture as ${quote(path)}: the name must end in .svg, .png or .html.`);
    await saveFile(path, await (format === 'svg' ? this.toSvg() : format === 'png' ? this.toPng() : this.toHtml()));
  }

  /** Deno's kernel awaits this. */
  async [Symbol.for('Jupyter.display')](): Promise<MimeBundle> {
    return this.#bundle();
  }

  /** IJavascript calls this. */
  _toMime(): MimeBundle {
    return displayInIJavascript(this.describe(), () => this.#bundle());
  }

  async #bundle(): Promise<MimeBundle> {
    const type = this.#source.markup ? 'text/html' : 'image/svg+xml';
    return { [type]: await DrawnPicture.markupOf(this), 'text/plain': this.describe() };
  }

  [INSPECT](): string {
    return this.describe();
  }

  protected describe(): string {
    const { title } = this.#source;
    return `[Picture${title ? `: ${printable(title)}` : ''}. Save it as .png, .svg or .html to see it.]`;
  }
}

export class DrawnTextPicture extends DrawnPicture implements TextPicture {
  readonly #lines: (terminal: Terminal) => string[];

  constructor(source: Source, lines: (terminal: Terminal) => string[]) {
    super(source);
    this.#lines = lines;
  }

  toText(options: TerminalOptions = {}): string {
    return drawText(options, this.#lines);
  }

  override [INSPECT](_depth?: number, options?: { colors?: boolean }): string {
    return this.toText({ color: wantsColor(options?.colors === true) });
  }

  protected override describe(): string {
    return this.toText({ color: false });
  }
}
