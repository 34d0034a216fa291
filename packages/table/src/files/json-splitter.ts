import { notARow } from '../columns/record-reader.js';
import { TableError } from '../errors.js';
import { LIMITS, pastLimit } from '../limits.js';

export interface ObjectText {
  readonly json: string;
  readonly line: number;
  /** How many keys are written, repeats included. */
  readonly keys: number;
}

/** Cuts a stream into its outermost objects, so that JSON.parse can take one at a time. */
export class JsonSplitter {
  inArray = false;
  private depth = 0;
  private inString = false;
  private escaped = false;
  private line = 1;
  private open = { json: '', line: 1, keys: 0 };

  constructor(private readonly source: string) {}

  *split(chunk: string): Generator<ObjectText> {
    let start = 0;
    for (let at = 0; at < chunk.length; at++) {
      const char = chunk[at];
      if (char === '\n') this.line++;
      if (this.inString) {
        this.inString = this.escaped || char !== '"';
        this.escaped = !this.escaped && char === '\\';
      } else if (this.depth === 0) {
        this.betweenObjects(char);
        start = at;
      } else if (char === '"') this.inString = true;
      else if (char === ':' && this.depth === 1) this.open.keys++;
      else if (char === '{' || char === '[') this.descend();
      else if ((char === '}' || char === ']') && --this.depth === 0) {
        this.open.json += chunk.slice(start, at + 1);
        yield this.open;
      }
    }
    if (this.depth === 0) return;
    this.open.json += chunk.slice(start);
    if (this.open.json.length > LIMITS['characters in a row']) {
      throw pastLimit(
        this.where(this.open.line),
        'characters in a row',
        'Save it as an array of objects, or as JSON Lines.',
      );
    }
  }

  end(): void {
    if (this.depth === 0 && !this.inArray) return;
    const problem =
      this.depth > 0 ? `${this.where(this.open.line)}: the object that starts here` : `${this.source}: its array`;
    throw new TableError('BAD_FILE', `${problem} is never closed. The file may be cut short.`);
  }

  private betweenObjects(char: string): void {
    if (char === '{') {
      this.open = { json: '', line: this.line, keys: 0 };
      this.depth = 1;
    } else if (char === (this.inArray ? ']' : '[')) this.inArray = !this.inArray;
    else if (/[/#`]/.test(char)) {
      throw new TableError('BAD_FILE', `${this.where(this.line)}: JSON has no comments or code fences. Delete it.`);
    } else if (char !== ',' && char.trim() !== '') throw notARow(this.where(this.line));
  }

  private descend(): void {
    if (++this.depth <= LIMITS['levels of nesting']) return;
    throw pastLimit(
      this.where(this.open.line),
      'levels of nesting',
      'Flatten the object that starts here, or close it.',
    );
  }

  private where(line: number): string {
    return `${this.source}, line ${line}`;
  }
}
