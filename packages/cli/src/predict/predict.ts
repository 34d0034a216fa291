import { countOf } from '@onecycle/core';
import { Model, type Outcome } from '../model/model.js';
import { type ReadFlags, readFlagsOf } from '../read-flags.js';
import { CommandError } from '../support/errors.js';
import { jsonLine, print } from '../support/terminal.js';
import { explain } from '../support/wording.js';
import { cellsOf, Layout, maskCellsOf } from './display.js';
import type { Item } from './item.js';
import { MaskFolder } from './mask-folder.js';
import { batchesOf } from './sources.js';
import { unseenWatcher } from './unseen.js';

export interface PredictFlags extends ReadFlags {
  readonly json?: boolean;
  readonly masks?: string;
  readonly plugin?: readonly string[];
}

type Format = (results: readonly (Item & Outcome)[]) => string[];

/** `input` comes first, and no field of a prediction can take its place. */
const asJson: Format = (results) =>
  results.map((result) => {
    const { input } = result;
    return jsonLine(
      Object.assign({ input }, 'answer' in result ? result.answer : { error: explain(result.error) }, { input }),
    );
  });

function asText({ vocab, givesMasks }: Model, layout: Layout): Format {
  const answerCells = givesMasks ? maskCellsOf : cellsOf;
  const cells = (result: Outcome): string[] =>
    'answer' in result
      ? answerCells(result.answer, vocab)
      : [`error: ${explain(result.error).replace(/\s*\n\s*/g, ' ')}`];
  return (results) => layout.lines(results.map((result) => [result.input, ...cells(result)]));
}

export async function predict(path: string, sources: readonly string[], flags: PredictFlags): Promise<void> {
  if (sources.filter((source) => source === '-').length > 1)
    throw new CommandError('Standard input can be read only once. Give one "-".');
  const model = await Model.open(path, flags.plugin);
  const { intake } = model;
  const layout = new Layout(process.stdout.isTTY, intake.kind === 'text' && sources.includes('-'));
  const format = flags.json ? asJson : asText(model, layout);
  const folder = flags.masks === undefined ? undefined : new MaskFolder(flags.masks, model);
  const noteUnseen = unseenWatcher(intake);

  let [count, failures] = [0, 0];
  for await (const items of batchesOf(sources, intake, readFlagsOf(flags), model.batchSize)) {
    const outcomes = await model.answerAll(items.map(({ read }) => read));
    const results = items.map((item, index) => ({
      ...item,
      ...(folder?.keep(item.input, outcomes[index]) ?? outcomes[index]),
    }));
    for (const result of results) {
      if ('error' in result) failures++;
      else if (intake.kind === 'row') noteUnseen(result.read(), result.input);
    }
    count += items.length;
    // Set now, as a closed pipe ends the process.
    if (failures > 0) process.exitCode = 1;
    await print(format(results));
  }
  if (failures > 0) throw new CommandError(`${failures.toLocaleString('en-US')} of ${countOf(count, 'item')} failed.`);
}
