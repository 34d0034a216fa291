import { mapLazily } from '../support/async-iterables.js';
import { Random } from '../support/random.js';
import { runStep } from './steps.js';
import { appliesTo, checkTransforms, type Transform, type TransformContext } from './transform.js';

/** The context of validation and prediction, where the same input always gives the same result. */
export const evaluationContext = (): TransformContext => ({ training: false, random: new Random(0) });

/** Transforms in a row: `encode` runs them first to last, and `decode` last to first. */
export class Pipeline<In = unknown, Out = In> implements Transform<In, Out> {
  readonly name: string;

  constructor(readonly transforms: readonly Transform[]) {
    checkTransforms('item', transforms);
    this.name = transforms.map((transform) => transform.name).join(' → ');
  }

  /** Sets up each transform on what those before it make of `inputs`, which must allow several passes. */
  async setup(inputs: Iterable<In> | AsyncIterable<In>): Promise<Pipeline<In, Out>> {
    const fitted: Transform[] = [];
    for (const transform of this.transforms) {
      const earlier = new Pipeline([...fitted]);
      const values = mapLazily(inputs, (input) => earlier.encode(input));
      fitted.push((await transform.setup?.(values)) ?? transform);
    }
    return new Pipeline(fitted);
  }

  /** Without a context, the input is treated as in validation. */
  async encode(input: In, context = evaluationContext()): Promise<Out> {
    let value: unknown = input;
    for (const transform of this.transforms.filter(appliesTo(context.training))) {
      value = await runStep(transform.name, context, () => transform.encode(value, context));
    }
    return value as Out;
  }

  /** Transforms with no `decode` are passed over. */
  decode(output: Out): In {
    return this.transforms.reduceRight<unknown>(
      (value, step) => (step.decode ? step.decode(value) : value),
      output,
    ) as In;
  }
}
