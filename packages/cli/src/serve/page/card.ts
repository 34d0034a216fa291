/** A field of the model's input. */
export interface Field {
  readonly name: string;
  readonly type: 'number' | 'text' | 'boolean' | 'date';
  /** The values seen in training, unless there are too many to offer. */
  readonly choices?: readonly (string | number | boolean)[] | undefined;
  readonly mean?: number | undefined;
}

/** The reply to `GET /model`. */
export interface ModelCard {
  readonly name: string;
  readonly input: 'image' | 'text' | 'row';
  /** Absent for an image, and for the rows of another plugin's block. */
  readonly fields?: readonly Field[] | undefined;
  /** The classes, in the order of `probs`. */
  readonly vocab: readonly string[];
  /** It is a language model. */
  readonly generates: boolean;
  /** It gives each pixel a class. */
  readonly givesMasks?: true;
  readonly limits: Readonly<Record<string, number>>;
}

/** The reply of a model that gives masks. */
export type MaskAnswer = Readonly<{
  width: number;
  height: number;
  /** Those that the mask holds, the largest first, each with its share of the pixels. */
  classes: readonly {
    readonly label: string;
    readonly index: number;
    readonly share: number;
    readonly color: string;
  }[];
  /** A PNG whose pixels are the classes' indices, in base64. */
  mask: string;
}>;
