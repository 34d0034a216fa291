import type { Addon, ConvShape, Layout, Products } from './addon.js';
import { configure } from './settings.js';

type Floats = Float32Array;
type Args<Name extends keyof Products> = Parameters<Products[Name]>;
/** An array `[any, depth, inner]`, whose middle axis a product sums over. */
type Operand = readonly [values: Floats, inner: number];

interface Host {
  readonly addon: Addon;
  borrow(count: number, use: (values: Floats) => void): void;
}

/** Whether bfloat16 is worth it, by the multiply-adds that it saves and the values that it must round. */
type Pays = (saved: number, rounded: number) => boolean;

/** By estimate, rounding a value that comes from memory takes as long as 40 multiply-adds. */
const clearlyPays: Pays = (saved, rounded) => saved >= Math.max(64 * rounded, 2 ** 20);

const half = (depth: number): number => Math.ceil(depth / 2);

/**
 * The addon's products, in bfloat16 where that pays. It packs the operands in pairs along an axis of the sum, and takes
 * the same product with that axis halved: see `native/kernels/pairs.h`.
 */
export class Bf16Products implements Products {
  private readonly addon: Addon;

  constructor(
    private readonly host: Host,
    private readonly pays = clearlyPays,
    private readonly onAmx = configure({}).instructionSet === 'amx',
  ) {
    this.addon = host.addon;
  }

  matMul(...args: Args<'matMul'>): void {
    const [rows, depth, columns, transposeA, transposeB] = args;
    const layout = args.slice(5, -4) as Layout;
    const [a, b, y, bias] = args.slice(-4) as Floats[];
    const operands: Operand[] = [
      [a, transposeA ? rows : 1],
      [b, transposeB ? 1 : columns],
    ];
    if (!this.suits(y.length * depth, depth, operands)) return this.addon.matMul(...args);
    this.inPairs(depth, operands, (a, b) =>
      this.addon.pairMatMul(rows, half(depth), columns, transposeA, transposeB, ...layout, a, b, y, bias),
    );
  }

  /** Pairs the input channels. */
  conv2d(...args: Args<'conv2d'>): void {
    const { shape, x, filter, y, multiplyAdds, isDirect } = convolution(args, this.onAmx);
    const [images, inputs, outputs, groups, ...axes] = shape;
    const depth = inputs / groups;
    const operands: Operand[] = [
      [x, 1],
      [filter, outputs],
    ];
    if (!isDirect || !this.suits(multiplyAdds, depth, operands)) return this.addon.conv2d(...args);
    this.inPairs(depth, operands, (x, filter) =>
      this.addon.pairConv2d(images, groups * half(depth), outputs, groups, ...axes, x, filter, y, args[17]),
    );
  }

  /** Pairs the output channels. */
  conv2dInputGrad(...args: Args<'conv2dInputGrad'>): void {
    const { shape, x: dx, filter, y: dy, multiplyAdds, isDirect } = convolution(args, this.onAmx);
    const [images, inputs, outputs, groups, ...axes] = shape;
    const depth = outputs / groups;
    const operands: Operand[] = [
      [filter, 1],
      [dy, 1],
    ];
    if (!isDirect || !this.suits(multiplyAdds, depth, operands)) return this.addon.conv2dInputGrad(...args);
    this.inPairs(depth, operands, (filter, dy) =>
      this.addon.pairConv2dInputGrad(images, inputs, groups * half(depth), groups, ...axes, dx, filter, dy),
    );
  }

  /** Pairs the images. */
  conv2dFilterGrad(...args: Args<'conv2dFilterGrad'>): void {
    const { shape, x, filter: dFilter, y: dy, multiplyAdds, isDirect } = convolution(args, this.onAmx);
    const [images, ...rest] = shape;
    const operands: Operand[] = [
      [x, x.length / images],
      [dy, dy.length / images],
    ];
    if (!isDirect || !this.suits(multiplyAdds, images, operands)) return this.addon.conv2dFilterGrad(...args);
    this.inPairs(images, operands, (x, dy) => this.addon.pairConv2dFilterGrad(half(images), ...rest, x, dFilter, dy));
  }

  lstm(...args: Args<'lstm'>): void {
    const [rows, steps, hidden, weightHh, ...rest] = args;
    if (!weightHh || !this.suitsSteps(rows * steps, hidden, weightHh)) return this.addon.lstm(...args);
    this.inPairs(hidden, [[weightHh, 1]], (pairs) => this.addon.pairLstm(rows, steps, hidden, pairs, ...rest));
  }

  lstmGrad(...args: Args<'lstmGrad'>): void {
    const [rows, steps, hidden, weightHh, ...rest] = args;
    if (!this.suitsSteps(rows * (steps - 1), hidden, weightHh)) return this.addon.lstmGrad(...args);
    this.inPairs(4 * hidden, [[weightHh, hidden]], (pairs) =>
      this.addon.pairLstmGrad(rows, steps, hidden, pairs, ...rest),
    );
  }

  private suits(multiplyAdds: number, depth: number, operands: Operand[]): boolean {
    const sizes = operands.map(([values]) => values.length);
    if (multiplyAdds === 0 || sizes.includes(0)) return false;
    return this.pays(
      multiplyAdds * (1 - half(depth) / depth) * (this.onAmx ? 2 : 1),
      sizes.reduce((sum, size) => sum + size),
    );
  }

  private suitsSteps(products: number, hidden: number, weightHh: Floats): boolean {
    return hidden % 2 === 0 && this.suits(products * weightHh.length, hidden, [[weightHh, 1]]);
  }

  /** Lends `multiply` the pairs of each operand. */
  private inPairs(depth: number, operands: Operand[], multiply: (...pairs: Floats[]) => void): void {
    if (operands.length === 0) return multiply();
    const [[values, inner], ...others] = operands;
    const outer = values.length / depth / inner;
    this.host.borrow(outer * half(depth) * inner, (pairs) => {
      this.addon.pairUp(outer, depth, inner, values, pairs);
      this.inPairs(depth, others, (...later) => multiply(pairs, ...later));
    });
  }
}

interface Convolution extends Record<'x' | 'filter' | 'y', Floats> {
  readonly shape: ConvShape;
  readonly multiplyAdds: number;
  /** Otherwise it is for Winograd's transform, which saves more than pairs do and would magnify their rounding. */
  readonly isDirect: boolean;
}

function convolution(args: Args<'conv2d' | 'conv2dInputGrad'>, onAmx: boolean): Convolution {
  const shape = args.slice(0, 14) as ConvShape;
  const [x, filter, y] = args.slice(14) as Floats[];
  const [, , outputs, groups] = shape;
  const isPlain = ([, size, stride, , dilation]: number[]): boolean => size === 3 && stride === 1 && dilation === 1;
  const isDirect = onAmx || groups > 1 || !isPlain(shape.slice(4)) || !isPlain(shape.slice(9));
  return { shape, x, filter, y, multiplyAdds: (y.length / outputs) * filter.length, isDirect };
}
