import { type Callback, check, metricNames, OnecycleError, quote } from '@onecycle/core';
import { readFile } from 'node:fs/promises';
import { checkWritable } from '../files.js';
import { onlyInFits } from '../only-in-fits.js';
import { ORDER } from '../order.js';
import { LogFile } from './log-file.js';

/** The options of `csvLogger`. */
export interface CsvLoggerOptions {
  /** By default `history.csv`. */
  readonly fname?: string;
  /** Adds to a file that has the same columns, where the first fit would replace it. */
  readonly append?: boolean;
}

/** A spreadsheet would run text that starts like a formula, unless an apostrophe comes first. */
function textCell(text: string): string {
  const inert = /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** How to go on with a file that has `header`, in the way that it was last saved. */
async function endOf(path: string, header: string): Promise<{ length: number; lineEnd: string; isMidLine: boolean }> {
  const bytes = await readFile(path).catch(() => Buffer.alloc(0));
  const text = bytes.toString();
  const plain = (line: string): string => line.replace(/^\ufeff|"/g, '').replace(/\r\n?/g, '\n');
  if (text !== '' && !`${plain(text)}\n`.startsWith(`${plain(header)}\n`)) {
    const found = `${path} starts with ${quote(text.split(/[\r\n]/, 1)[0])}, but this fit has the columns ${quote(header)}.`;
    throw new OnecycleError('BAD_FILE', `${found} Give csvLogger another fname.`);
  }
  return {
    length: bytes.length,
    lineEnd: /(\r\n?|\n)[^\r\n]*$/.exec(text)?.[1] ?? '\n',
    isMidLine: /[^\r\n]$/.test(text),
  };
}

/** Writes the epoch table to a CSV file, in full precision. Later fits with the same callback add their rows. */
export function csvLogger(options: CsvLoggerOptions = {}): Callback {
  check.options('csvLogger', options, ['fname', 'append']);
  const file = new LogFile(check.path('fname of csvLogger', options.fname ?? 'history.csv'), 0);
  let keepsRows = check.boolean('append of csvLogger', options.append ?? false);
  let names: string[] = [];
  let [lineEnd, isMidLine] = ['\n', false];
  const header = (): string => ['epoch', 'trainLoss', 'validLoss', ...names.map(textCell), 'seconds'].join();

  return onlyInFits({
    name: 'csvLogger',
    order: ORDER.recording,
    leaderOnly: true,
    async beforeFit({ learn }) {
      await checkWritable(file.path);
      names = metricNames(learn.metrics);
      const end = keepsRows ? await endOf(file.path, header()) : { length: 0, lineEnd, isMidLine };
      ({ lineEnd, isMidLine } = end);
      file.rewind(end.length);
    },
    afterEpoch({ learn }) {
      const { epoch, trainLoss, validLoss, metrics, seconds } = learn.recorder.epochs[learn.recorder.epochs.length - 1];
      const row = [epoch, trainLoss, validLoss, ...names.map((name) => metrics[name]), seconds.toFixed(3)].join();
      file.open(header() + lineEnd);
      file.append((isMidLine ? lineEnd : '') + row + lineEnd);
      [keepsRows, isMidLine] = [true, false];
    },
    cleanUp: () => file.close(),

    saveState: () => ({ length: file.durableLength(), keepsRows, isMidLine }),
    loadState(saved: { length: number; keepsRows: boolean; isMidLine: boolean }) {
      ({ keepsRows, isMidLine } = saved);
      file.rewind(saved.length);
    },
  });
}
