import Papa from 'papaparse';
import { asLine } from '../columns/row-places.js';
import type { TableBuilder } from '../columns/table-builder.js';
import { TableError } from '../errors.js';
import { LIMITS, pastLimit } from '../limits.js';
import { GridReader } from './grid-reader.js';
import { countLineBreaks } from './streams.js';

/** In a tie the rarer one wins, since a comma may be a decimal mark. */
const DELIMITERS = ['\t', ';', '|', ','];
const EXCEL_HINT = /^"?sep=(.)"?(?=\n)/i;
const QUOTED = '"[^"]*(?:""[^"]*)*(?:"|$)';

/** Reads CSV and its relatives. `head` is how `text` starts. */
export async function readDelimited(text: AsyncIterable<string>, head: string, builder: TableBuilder): Promise<void> {
  const { quotes = true } = builder.options;
  const hint = EXCEL_HINT.exec(head);
  const delimiter = builder.options.delimiter ?? hint?.[1] ?? likeliestDelimiter(head);
  builder.delimiter = delimiter;
  builder.describePlace = asLine;
  const parser = new Papa.Parser({ delimiter, newline: '\n', fastMode: quotes ? undefined : true });
  const unpad = quoteUnpadder(delimiter);
  const grid = new GridReader(builder, 'lines');
  let line = 1;

  /** Takes the whole rows, and returns the rest. */
  function consume(input: string, more: boolean): string {
    const quoted = quotes && input.includes('"');
    const rows = quoted ? unpad(input) : input;
    const { data, errors, meta } = parser.parse(rows, 0, more) as Papa.ParseResult<string[]>;
    for (const [index, cells] of data.entries()) {
      if (errors.at(0)?.row === index) throw badQuotes(builder.where(line), errors[0]);
      if (!hint || line > 1) grid.add(cells, line);
      line++;
      if (quoted) for (const cell of cells) line += countLineBreaks(cell);
    }
    return rows.slice(meta.cursor);
  }

  let pending = '';
  let unfinished = 0;
  for await (const chunk of text) {
    pending += chunk;
    // Waiting for a long row to double keeps the time linear.
    if (pending.length < Math.min(2 * unfinished, LIMITS['characters in a row'])) continue;
    pending = consume(pending, true);
    unfinished = pending.length;
    if (unfinished > LIMITS['characters in a row']) {
      throw pastLimit(builder.where(line), 'characters in a row', 'Look there for a quote that is never closed.');
    }
  }
  consume(`${pending}\n`, false);
  grid.end();
}

function badQuotes(where: string, { code }: Papa.ParseError): TableError {
  const problem =
    code === 'MissingQuotes' ? 'a quote is never closed' : 'a quoted value goes on after its closing quote';
  const fix =
    'Close it, and double each quote inside a value; or pass quotes: false if the file never quotes its values.';
  return new TableError('BAD_ROW', `${where}: ${problem}. ${fix}`);
}

/** Takes out spaces before an opening quote, after which Papa Parse would not see it as one. */
function quoteUnpadder(delimiter: string): (rows: string) => string {
  if (delimiter.includes(' ')) return (rows) => rows;
  const escaped = delimiter.replace(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`);
  const padded = new RegExp(String.raw`(^|\n|${escaped}) *(${QUOTED})`, 'g');
  return (rows) => (rows.includes(' "') ? rows.replace(padded, '$1$2') : rows);
}

/** The one that is on the most of the first lines, outside quotes; and then the one that splits them most evenly. */
function likeliestDelimiter(head: string): string {
  const lines = head
    .replace(new RegExp(String.raw`(^|[\n\t;|,]) *${QUOTED}`, 'g'), '$1_')
    .split('\n', 200)
    .filter((line) => line.trim() !== '');
  const scores = DELIMITERS.map((delimiter) => {
    const widths = lines.map((line) => line.split(delimiter).length).filter((width) => width > 1);
    const isRare = widths.length * 2 <= lines.length && !lines.at(0)?.includes(delimiter);
    return isRare ? 0 : widths.length + 1 / (1 + new Set(widths).size);
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : ',';
}
