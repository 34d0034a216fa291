import {
  check,
  DataLoader,
  evaluationContext,
  type HostArray,
  Learner,
  OnecycleError,
  Pipeline,
  Predictor,
  ready,
} from '@onecycle/core';
import { Subject } from '../items/subject.js';
import { refuse } from '../support/arguments.js';
import { explainRow, type Explanation, methodFor } from './explanation.js';

export interface ExplainOptions<Input = unknown> {
  /** The class or label to explain, or the number of a quantity; by default the model's own answer. */
  readonly target?: string | number | undefined;
  /** For an image: the layer whose feature map is used, by its path in `model.namedModules()`. */
  readonly layer?: string | undefined;
  /** For a text: how often the model may run on it; by default, as often as reads 20,000 tokens, and at least 24 times. */
  readonly budget?: number | undefined;
  /** For a row: other rows to compare it with; by default 64 of a learner's training rows. */
  readonly background?: readonly Input[] | undefined;
}

const APPLIES_TO = { layer: 'image', budget: 'text', background: 'fields' } as const;

/** Which parts of one input made a learner, or a model from `loadLearner`, give its answer. */
export async function explain<Input>(
  learn: Learner<Input> | Predictor<Input>,
  input: NoInfer<Input>,
  options: ExplainOptions<NoInfer<Input>> = {},
): Promise<Explanation> {
  check.options('explain', options, ['target', 'layer', 'budget', 'background']);
  const { target, layer, budget, background } = options;
  if (budget !== undefined) check.integer('budget', budget, { min: 2 });
  const predictor = learn instanceof Learner ? learn.predictor : learn;
  if (!(predictor instanceof Predictor)) refuse('explain', 'a Learner, or what loadLearner returns', learn);
  await ready();

  const { input: block, itemTfms, batchTfms } = predictor.preprocessing;
  const encode = async (each: Input): Promise<HostArray> =>
    block.toArray(await new Pipeline(itemTfms).encode(await block.encode(each, evaluationContext())));
  const row = await encode(input);
  const dataset = learn instanceof Learner ? learn.dls.train.dataset : { length: 0, get: () => ({ x: row }) };
  const subject = Subject.of(predictor, new DataLoader(dataset, { batchTfms }));

  const view = subject.viewer.viewOf(row);
  for (const [option, kind] of Object.entries(APPLIES_TO)) {
    if (options[option as keyof typeof APPLIES_TO] === undefined || kind === view.kind) continue;
    const message = `${option} is for an input of the kind ${kind}, and this one is of the kind ${view.kind}. Leave it out.`;
    throw new OnecycleError('BAD_OPTION', message);
  }
  const explanation = await explainRow(subject, row, view, {
    ...methodFor(subject),
    target,
    layer,
    budget,
    ...(background && { background: () => Promise.all(check.list('background', background).map(encode)) }),
  });
  if (!Number.isNaN(explanation.probability ?? explanation.value)) return explanation;
  const causes = 'Either the input holds a NaN, training diverged, or the model has only one class.';
  throw new OnecycleError(
    'BAD_DATA',
    `The model's score for this input is NaN, so there is nothing to explain. ${causes}`,
  );
}
