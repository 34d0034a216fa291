import { messageOf } from './errors.js';

/** The libraries end a message with the option that mends it. Here that is a flag, or a change to the file. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^\w+Block: /, ''],
  [/^Item ".*" failed in getX: /, ''],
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
  [/If its text looks wrong, pass encoding/, 'If its text looks wrong, name its --encoding'],
  [/pass its encoding, such as .*"\./, 'name its --encoding, such as windows-1251 or shift_jis.'],
  [/pass quotes: false/, 'add --no-quotes'],
  [/pass delimiter if/, 'name its --delimiter if'],
  [/(For another \(.*\)), pass sheet/, '$1, add --sheet'],
  [/if not, pass decimal: ","/, 'if not, add --decimal ,'],
  [/Pass dateOrder.*/, 'Add --date-order dmy (day first) or --date-order mdy (month first).'],
  [/Pass decimal.*/, 'Name the decimal mark: add --decimal . or --decimal ,'],
  [/If the file is whole and you trust it, raise maxUnpackedBytes/, 'Unpack it, or save it as CSV'],
  [/, or confirm it with types: .*\}/, ', unless it is meant as text'],
  [/split with randomSplitter\(.*\), leave those items out, or list every class in vocab/, 'or leave those items out'],
  [/Leave them out, for a folder with .*/, 'Move them out of the data; if it is a class, give it another name.'],
  [/Mend it, or name the value that marks validation with \{ on \}/, 'Make it true or false'],
  [/Choose a splitter that suits them/, 'Mark fewer for validation, or lower --valid-pct'],
  [/ To train without such files, pass .*/, ' Mend it, or move it out of the data.'],
  [/Read each file with \{ getX: readText \}/, 'Put the files in a folder for each class, and train on that'],
  [/Give the training loader a subsetSampler, or use fineTune/, 'Leave out --quick'],
  [/, both of which are truthy\. Compare them with ===/, ''],
  [
    /, which learn\.load opens\. For loadLearner, write one with learn\.export/,
    '. Give the model that the run wrote at its end',
  ],
  [/\. For loadLearner, write one with learn\.export/, '. Give a model from onecycle train or learn.export'],
  [
    /Build the model as you did for training, and pass it: .*/,
    'Put its layers in a plugin, or open it with loadLearner in a script.',
  ],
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
