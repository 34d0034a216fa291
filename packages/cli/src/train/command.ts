import { type Command, Option } from 'commander';
import { examples, notBlank, rate, repeated, share, wholeNumber } from '../flags.js';
import { addReadFlags } from '../read-flags.js';
import type { DataKind, TrainFlags } from './job.js';

const VALID = [
  '--valid <col>',
  'a column that is true for validation rows (default: is_valid, if there is one)',
] as const;

/** Adds what every kind of data takes, after its own options. */
function training(kind: DataKind, command: Command): Command {
  if (kind !== 'image') addReadFlags(command, { typed: kind === 'tabular' });
  return command
    .addOption(
      new Option('--task <task>', 'what the label is (default: by its values)').choices([
        'classification',
        'regression',
      ]),
    )
    .addOption(
      new Option('--valid-pct <p>', 'the share to validate on, drawn at random (default: 0.2)')
        .argParser(share)
        .conflicts('valid'),
    )
    .option('--epochs <n>', 'passes over the data (default: by its size)', wholeNumber(1, 100_000))
    .option('--bs <n>', 'the batch size (default: by the size of the data)', wholeNumber(2, 1_000_000))
    .option('--lr <x>', 'the peak learning rate', rate)
    .option('--seed <n>', 'fixes the split and all other chance', wholeNumber(0, 2 ** 32 - 1), 42)
    .addOption(
      new Option('--precision <type>', 'what large products are multiplied in; bf16 needs AVX-512 BF16')
        .choices(['fp32', 'bf16'])
        .default('fp32'),
    )
    .option('--out <file>', 'where the model goes', notBlank, 'model.safetensors')
    .option('--report <file.html>', 'also write a page on what the model gets wrong', notBlank)
    .option('--resume', 'go on with a run that was stopped')
    .option('--json', 'print the result as JSON')
    .action(async (source: string, flags: TrainFlags) => (await import('./train.js')).train(kind, source, flags));
}

export function addTrain(train: Command): void {
  training(
    'image',
    train
      .command('image')
      .description('fine-tune a pretrained network on images')
      .argument('<folder>', 'a folder for each class, perhaps within train/ and valid/')
      .option('--arch <name>', 'resnet18 (the default), resnet34, resnet50, resnet101 or resnet152')
      .option(
        '--size <px>',
        "the side of the square that the model sees (default: the images', from 64 to 224)",
        wholeNumber(16, 2048),
      )
      .addOption(new Option('--quick', 'fit only the head, in one pass over the images').conflicts(['epochs', 'lr'])),
  ).addHelpText(
    'after',
    examples(
      'onecycle train image photos',
      'onecycle train image photos --quick',
      'onecycle train image photos --arch resnet50 --size 128 --report report.html',
    ),
  );
  training(
    'text',
    train
      .command('text')
      .description('fine-tune a pretrained transformer on texts')
      .argument('<source>', 'a table, or a folder of .txt files for each class')
      .option('--label <col>', 'the column to predict (default: label)')
      .option('--text <col>', 'the column of texts; may be repeated (default: text, or else the longest)', repeated)
      .option(...VALID)
      .option(
        '--arch <name>',
        "minilm (the default), distilbert, a model's folder or owner/name on the Hugging Face hub; or awd-lstm, which needs no download",
      )
      .addOption(new Option('--quick', 'fit only the head, in one reading of the texts').conflicts(['epochs', 'lr'])),
  ).addHelpText(
    'after',
    examples(
      'onecycle train text reviews.csv --label mood',
      'onecycle train text letters --out letters.safetensors --resume',
    ),
  );
  training(
    'tabular',
    train
      .command('tabular')
      .description('train a neural network on the rows of a table')
      .argument('<table>', 'a CSV, TSV, JSON, JSON Lines, Parquet or xlsx file')
      .option('--label <col>', 'the column to predict')
      .option('--drop <col,...>', 'columns not to learn from', repeated)
      .option(...VALID),
  ).addHelpText(
    'after',
    examples(
      'onecycle train tabular customers.xlsx --label churned',
      'onecycle train tabular sales.csv --label units --task regression --drop id,note',
    ),
  );
}
