import { type HostArray, OnecycleError, tidy } from '@onecycle/core';
import type { Subject } from '../items/subject.js';
import type { ItemView } from '../items/viewer.js';
import { spread } from '../support/numbers.js';
import { chooseMap } from './feature-maps.js';
import { fieldWeights } from './fields.js';
import { gradCam } from './grad-cam.js';
import { patchHeat } from './patches.js';
import { chooseOutput, scoreOf, type Scorer } from './score.js';
import { runsWithin, wordWeights } from './words.js';

/** A word of a text, with its share in an answer. */
export interface WeightedWord {
  readonly text: string;
  /** Above zero where it speaks for the target: in log-odds, or in the units of a quantity. */
  readonly weight: number;
}

/** A field of a row, with its value as `text`. */
export interface WeightedField extends WeightedWord {
  readonly name: string;
}

/** The parts of an input, each with its share in an answer. */
export type Evidence =
  | {
      readonly kind: 'image';
      /** The image as the model saw it, but not normalized. */
      readonly pixels: HostArray;
      /** `[height, width]` of a coarse grid, from 0 to 1, to be stretched over the image. */
      readonly heat: HostArray;
      /** The layer whose output was used. Absent where the pixels themselves are: for a tiny image, or a model without feature maps. */
      readonly layer: string | undefined;
    }
  | { readonly kind: 'text'; readonly words: readonly WeightedWord[] }
  | { readonly kind: 'fields'; readonly fields: readonly WeightedField[] };

/** Why a model gave an answer, as plain data. `plotExplanation` draws it. */
export type Explanation = Evidence & {
  /** The class or label that is explained; for quantities, the number of the output. */
  readonly target: string;
  /** The model's probability for it. Absent for a quantity. */
  readonly probability?: number;
  /** The predicted quantity. Absent for a class or a label. */
  readonly value?: number;
};

export interface Method {
  readonly target?: string | number | undefined;
  readonly layer?: string | undefined;
  readonly budget?: number | undefined;
  /** How many tokens the model may read for one text, unless `budget` says otherwise. */
  readonly tokens: number;
  /** Rows to compare fields with. It is called only for an input that has fields. */
  readonly background: () => Promise<readonly HostArray[]>;
}

const BACKGROUND_ROWS = 64;
/** Every place of an inner feature map sees all of so small an image, and Grad-CAM there lights up empty corners. */
const TINY_SIDE = 32;

/** The usual way. Its background is rows from all over the loader's data set, loaded once, when first asked for. */
export function methodFor({ viewer }: Subject, tokens = 20_000): Method {
  let rows: Promise<HostArray[]> | undefined;
  const load = async (index: number): Promise<HostArray> => (await viewer.load(index)).x;
  return {
    tokens,
    background: () => (rows ??= Promise.all(spread(viewer.dl.dataset.length, BACKGROUND_ROWS).map(load))),
  };
}

export async function explainRow(
  subject: Subject,
  row: HostArray,
  view: ItemView,
  method: Method,
): Promise<Explanation> {
  const [raw] = subject.outputsOf([row]);
  subject.checkOutput('explain', raw.shape);
  const output = chooseOutput(subject, raw, method.target);
  const whole = scoreOf(subject, raw, output);
  const score: Scorer = (rows) => subject.outputsOf(rows).map((each) => scoreOf(subject, each, output));
  const answer = {
    target: subject.viewer.nameOf(output),
    ...(subject.task === 'values' ? { value: whole } : { probability: 1 / (1 + Math.exp(-whole)) }),
  };

  switch (view.kind) {
    case 'image': {
      const size = view.pixels.shape.slice(0, 2);
      const { map } = tidy(() => ({ map: chooseMap(subject, subject.viewer.toTensor([row]), method.layer) }));
      const isTiny = size.every((side, axis) => side <= TINY_SIDE && side === row.shape[axis]);
      if (isTiny && map && !map.isPooled && method.layer === undefined)
        return { ...answer, ...view, heat: patchHeat(row, score, whole), layer: undefined };
      return { ...answer, ...view, heat: gradCam(subject, row, size, output, map), layer: map?.layer };
    }
    case 'text': {
      const weights = wordWeights(row, view, score, whole, method.budget ?? runsWithin(method.tokens, row));
      return { ...answer, kind: 'text', words: view.words.map(({ text }, at) => ({ text, weight: weights[at] })) };
    }
    case 'fields': {
      const weights = fieldWeights(row, view.fields, score, whole, await method.background());
      const fields = view.fields.map(({ name, text }, at) => ({ name, text, weight: weights[at] }));
      return { ...answer, kind: 'fields', fields };
    }
    case 'label': {
      const fix = 'Give its block a show that returns an image, a text or fields.';
      throw new OnecycleError('BAD_OPTION', `This input is shown as one label, so it has no parts to weigh. ${fix}`);
    }
  }
}
