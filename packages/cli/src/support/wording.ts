import { messageOf } from './errors.js';

/** The libraries end a message with the option that mends it. Here that is a flag, or a change to the file. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^\w+Block: /, ''],
  [
    /pass \{ yBlock: categoryBlock\(\) \} or \{ yBlock: regressionBlock\(\) \}/,
    'add --task classification or --task regression',
  ],
  [/pass \{ yBlock: categoryBlock\(\) \}|use categoryBlock\(\)/, 'add --task classification'],
  [/To choose, pass catNames, contNames and dateNames, or drop/, 'To leave some out, add --drop'],
  [/ Name some with catNames and contNames\./, ''],
  [/To choose, pass textCol/, 'To choose, add --text'],
  [/\btextCol\b/g, '--text'],
  [/\blabelCol\b/g, '--label'],
  [/\bvalidCol\b(?!:)/g, '--valid'],
  [/\bvalidPct\b(?!:)/g, '--valid-pct'],
  [/pass \{ validCol: (".*") \}/, 'add --valid $1'],
  [/To validate on one, pass \{ valid: .* \}/, 'To validate on one, name it "valid"'],
  [/Move it into one, or list its name in exclude\..*/, 'Move it into one, or out of the data.'],
  [/ For another rule, use a dataBlock with getY\./, ''],
  [/unpack it with untarData/, 'unpack it'],
  [/ Lower minFreq;.*/, ' Give it more texts. A script without spaces needs another tokenizer, and so the library.'],
  [/If its text looks wrong, pass encoding/, 'If its text looks wrong, save it as UTF-8'],
  [/, or pass its encoding, such as .*"\./, '.'],
  [/; or pass (?:quotes|delimiter)\b.*\./, '.'],
  [/(For another \(.*\)), pass sheet/, '$1, move it to the front'],
  [/if not, pass decimal: ","/, 'if not, write the numbers with a decimal point'],
  [/Pass dateOrder.*/, 'Write the dates as year-month-day.'],
  [/Pass decimal.*/, 'Write the numbers with a decimal point, and no thousands separator.'],
  [/If it marks a missing value, pass missing: .*\]/, 'If it marks a missing value, leave those cells blank'],
  [/or pass missing: \[.*\] if it marks/, 'or leave it blank if it marks'],
  [/, or (?:pass )?types: .*\}(?: if the column is text)?/, ''],
  [/Give a Date, or write it/, 'Write it'],
  [/For numbers, pass types: .*\}/, 'For numbers, write them plainly'],
  [/ dls\.skipped says why\./, ''],
  [/ For many rows, or a file, use predictTable\./, ''],
  [/, or raise maxPixels/, ''],
  [/ Give it a file from learn\.export.*/, ' Give it a model from onecycle train or learn.export.'],
  [/ To train again, delete that\./, ''],
  [/To start afresh, delete (.*)[\\/]\w+, name another folder.*/, 'To start afresh, delete $1.'],
];

export const forTheCommandLine = (message: string): string =>
  REWORDINGS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), message);

export const explain = (error: unknown): string => forTheCommandLine(messageOf(error));
