import { notify } from '@onecycle/core';
import { decodeText } from '@onecycle/table/text';
import { isUtf8 } from 'node:buffer';
import { rowFrom, textFrom } from '../model/inputs.js';
import type { Intake } from '../model/intake.js';
import type { ReadFlags } from '../read-flags.js';
import { CommandError, messageOf } from '../support/errors.js';
import { isRecord, parseJson } from '../support/json.js';
import { badItem, type Item, type Items } from './item.js';
import { linesOf } from './lines.js';

/** The decoder counts the lines of what it is given, which is one line. */
const withOnePlace = (message: string): string => message.replace(/(, line \d+), line 1\b/, '$1');

/** A line that starts with a brace may still be only a text. */
function recordIn(line: string): object | undefined {
  try {
    const value = line.trimStart().startsWith('{') && parseJson(line);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function itemOf(line: string, place: string, intake: Intake): Item | undefined {
  if (line.trim() === '') return undefined;
  if (intake.kind === 'text') {
    const record = recordIn(line);
    return { input: record ? place : line, read: () => textFrom(record ?? line, intake) };
  }
  return intake.kind === 'image'
    ? { input: line, read: () => line }
    : { input: place, read: () => rowFrom(parseJson(line)) };
}

/** An item for each line that is not blank: an image's path, a text, or a row as JSON. */
export async function* lineItems(
  stream: AsyncIterable<Buffer>,
  source: string,
  intake: Intake,
  { encoding, decimal, dateOrder }: ReadFlags,
): Items {
  if (intake.kind === 'row' && (decimal ?? dateOrder)) {
    const fix = 'Leave them out, and write numbers plainly and dates as year-month-day.';
    throw new CommandError(
      `--decimal and --date-order are for a whole table, and these lines are read one by one. ${fix}`,
    );
  }
  let [number, hasNoticed] = [0, false];
  const onNotice = (message: string): void => {
    if (!hasNoticed) notify(withOnePlace(message));
    hasNoticed = true;
  };
  for await (const lines of linesOf(stream)) {
    yield lines.flatMap((bytes) => {
      const place = `${source}, line ${++number}`;
      try {
        const line =
          !encoding && isUtf8(bytes)
            ? bytes.toString().replace(/^\ufeff+/, '')
            : decodeText(bytes, place, { encoding, onNotice });
        return itemOf(line, place, intake) ?? [];
      } catch (error) {
        return badItem(place, new CommandError(withOnePlace(messageOf(error))));
      }
    });
  }
}
