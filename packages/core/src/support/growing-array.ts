import { type HostArray, sameShape, sizeOf } from '../tensor/host-array.js';
import { OnecycleError } from './errors.js';
import { shapeText } from './text.js';

/** Batches joined along their first axis in one typed array, with no object for an item. */
export class GrowingArray {
  readonly #name: string;
  readonly #rowShape: readonly number[];
  readonly #width: number;
  #data: HostArray['data'];
  #rows = 0;

  /** It holds rows like those of `example`. If exactly `expected` of them come, nothing is copied twice. */
  constructor(name: string, example: HostArray, expected: number) {
    this.#name = name;
    this.#rowShape = example.shape.slice(1);
    this.#width = sizeOf(this.#rowShape);
    this.#data = this.#roomFor(expected, example.data);
  }

  append({ data, shape: [count, ...rowShape] }: HostArray): void {
    if (!sameShape(rowShape, this.#rowShape)) {
      const found = `The ${this.#name} of one item are ${shapeText(this.#rowShape)}, and of another ${shapeText(rowShape)}`;
      throw new OnecycleError('BAD_SHAPE', `${found}, so they cannot be joined. Give the items one size.`);
    }
    const start = this.#rows * this.#width;
    this.#rows += count;
    if (start + data.length > this.#data.length) {
      const before = this.#data;
      (this.#data = this.#roomFor(2 * this.#rows)).set(before);
    }
    this.#data.set(data, start);
  }

  /** The rows as they came, or at the places that `order` lists. */
  toHostArray(order?: Int32Array): HostArray {
    const [all, width] = [this.#data, this.#width];
    const [size, shape] = [this.#rows * width, [this.#rows, ...this.#rowShape]];
    if (!order) return { data: size === all.length ? all : all.slice(0, size), shape };
    const data = this.#roomFor(this.#rows);
    order.forEach((from, to) => data.set(all.subarray(from * width, (from + 1) * width), to * width));
    return { data, shape };
  }

  #roomFor(rows: number, like = this.#data): HostArray['data'] {
    return new (like instanceof Int32Array ? Int32Array : Float32Array)(rows * this.#width);
  }
}
