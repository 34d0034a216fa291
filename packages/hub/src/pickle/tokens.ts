/** Makes our form of a Python object, from parts that are already built and not yet checked. */
export type Builder = (args: unknown[], state: unknown) => unknown;

/** Something that helps to describe a value, and is none itself. */
export abstract class Token {
  constructor(readonly label: string) {}
}

/** An allowed Python name. One without a builder may be mentioned, but not called. */
export class Name extends Token {
  constructor(
    label: string,
    readonly build?: Builder,
  ) {
    super(label);
  }
}

/** A storage class or a dtype of PyTorch's, with the name that safetensors has for its elements. */
export class ElementType extends Name {
  constructor(
    label: string,
    readonly dtype: string,
  ) {
    super(label);
  }
}
