import {
  type Block,
  type DataLoader,
  type Dataset,
  evaluationContext,
  type HostArray,
  type HostBatch,
  type MaskClass,
  OnecycleError,
  rowOf,
  type Sample,
  stackRows,
  type Tensor,
  tidy,
  toHostArray,
  transformBlock,
  type View,
} from '@onecycle/core';
import type { MaskExhibit } from '../masks/mask-picture.js';
import type { MaskView } from '../masks/overlay.js';
import { range } from '../support/numbers.js';

type Blocks = NonNullable<Dataset['blocks']>;

/** A view that stands by itself, as a mask does not. */
export type ItemView = Exclude<View, MaskView>;

/** A block that does not say how to show its items has them shown as the numbers that they are. */
function viewBy(block: Block, array: HostArray): ItemView {
  const view = block.show?.(array);
  return view && view.kind !== 'mask' ? view : ((transformBlock() as Required<Block>).show(array) as ItemView);
}

const ONE_PIXEL: HostArray = { data: Int32Array.of(0), shape: [1, 1] };

function textOf(view: ItemView): string {
  switch (view.kind) {
    case 'label':
      return view.text;
    case 'text':
      return view.words.map(({ text }) => text).join(' ');
    case 'fields':
      return view.fields.map(({ text }) => text).join(', ');
    case 'image':
      return `an image of ${view.pixels.shape[1]}×${view.pixels.shape[0]}`;
  }
}

export function maskClassesOf(target: Blocks['target']): readonly MaskClass[] | undefined {
  const view = target.follow && target.show?.(ONE_PIXEL);
  return view?.kind === 'mask' ? view.classes : undefined;
}

/** Reloads the items of a loader, and turns their numbers into what people read. */
export class Viewer {
  constructor(
    readonly blocks: Blocks,
    readonly dl: DataLoader,
    /** The names of the classes. Without them, the target block names each. */
    readonly vocab = blocks.target.vocab,
  ) {}

  async load(index: number): Promise<Sample> {
    return this.dl.dataset.get(index, evaluationContext());
  }

  /** One item as a batch, with its target. */
  async loadBatch(index: number): Promise<HostBatch> {
    const { x, y } = await this.load(index);
    return { ...this.#batchOf([x]), y: y && stackRows([y]) };
  }

  sourceOf(index: number): string {
    return this.dl.dataset.describe?.(index) ?? `item ${index}`;
  }

  /** Rows as the model gets them: joined, and through the batch transforms. Call it inside `tidy`. */
  toTensor(rows: readonly HostArray[]): Tensor {
    return this.dl.toTensors(this.#batchOf(rows)).x;
  }

  viewOf(row: HostArray): ItemView {
    return this.viewsOf(this.#batchOf([row]), 1).inputs[0];
  }

  /** The first items of a batch, with its augmentation but without its normalizing. */
  viewsOf(batch: HostBatch, most: number): { inputs: ItemView[]; targets: HostArray[] | undefined } {
    const [x, y] = tidy(() => {
      const decoded = this.dl.decode(this.dl.toTensors(batch));
      return [toHostArray(decoded.x), decoded.y && toHostArray(decoded.y)] as const;
    });
    const rows = range(Math.min(most, x.shape[0]));
    return {
      inputs: rows.map((row) => viewBy(this.blocks.input, rowOf(x, row))),
      targets: y && rows.map((row) => rowOf(y, row)),
    };
  }

  /** Absent unless the target is a mask. */
  get maskClasses(): readonly MaskClass[] | undefined {
    return maskClassesOf(this.blocks.target);
  }

  /** The images of a batch, each with its own mask and with its row of `predicted`, where there are those. */
  masksOf(batch: HostBatch, predicted?: HostArray): MaskExhibit[] {
    const { inputs, targets } = this.viewsOf(batch, Infinity);
    const classes = this.maskClasses ?? [];
    return inputs.map((view, row) => {
      if (view.kind !== 'image')
        throw new OnecycleError('BAD_OPTION', `A mask is shown on an image, and ${this.blocks.input.name} shows none.`);
      const [actual, guess] = [targets?.[row], predicted && rowOf(predicted, row)].map(
        (ids) => ids && ({ kind: 'mask', ids, classes } as const),
      );
      return { pixels: view.pixels, actual, predicted: guess };
    });
  }

  /** A target, or a decoded output, in words. */
  labelOf(array: HostArray): string {
    const { target } = this.blocks;
    const isClass = this.vocab && array.data.length === 1 && (this.vocab !== target.vocab || !target.show);
    return (isClass ? this.nameOf(array.data[0]) : textOf(viewBy(target, array))) || '(none)';
  }

  /** The name of one of the model's outputs. */
  nameOf(output: number): string {
    return this.vocab?.[output] ?? String(output);
  }

  #batchOf(rows: readonly HostArray[]): HostBatch {
    return { x: this.blocks.input.collate?.(rows) ?? stackRows(rows), indices: range(rows.length), seed: 0 };
  }
}
