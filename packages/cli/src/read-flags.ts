// How a user's files are written, where that cannot be told from them. Each flag is the table reader's option of that name.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { notBlank } from './flags.js';

export interface ReadFlags {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly quotes?: boolean;
  readonly sheet?: string;
  readonly decimal?: '.' | ',';
  readonly dateOrder?: 'dmy' | 'mdy';
}

const GROUP = 'Reading files:';

/** Gives its standard name, as one encoding has many. */
function encoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError('It must be an encoding, such as windows-1251 or shift_jis.');
  }
}

/** A tab is hard to type in a shell. */
function delimiter(text: string): string {
  if (text === 'tab' || text === String.raw`\t`) return '\t';
  if (/^[^"\r\n]+$/.test(text)) return text;
  throw new InvalidArgumentError(`It must be what stands between two values, such as ';' or tab.`);
}

/** `typed` adds the flags for numbers and dates, which texts have no use for. */
export function addReadFlags(command: Command, { typed }: { typed: boolean }): Command {
  const ofAnyFile = [
    new Option('--encoding <name>', 'such as shift_jis (default: UTF-8, UTF-16 or Windows-1252)').argParser(encoding),
    new Option('--delimiter <text>', "between a table's values, such as tab (default: detected)").argParser(delimiter),
    new Option('--no-quotes', 'a quotation mark in a table is a character like any other'),
    new Option('--sheet <name>', "a workbook's sheet (default: the first that is visible)").argParser(notBlank),
  ];
  const ofValues = [
    new Option('--decimal <mark>', 'settles a number such as 1,234 in a table').choices(['.', ',']),
    new Option('--date-order <order>', 'settles a date such as 03/04/2020 in a table').choices(['dmy', 'mdy']),
  ];
  for (const option of [...ofAnyFile, ...(typed ? ofValues : [])]) command.addOption(option.helpGroup(GROUP));
  return command;
}

/** Those among a command's flags. */
export const readFlagsOf = ({ encoding, delimiter, quotes, sheet, decimal, dateOrder }: ReadFlags): ReadFlags => ({
  encoding,
  delimiter,
  quotes,
  sheet,
  decimal,
  dateOrder,
});
