import { Command, Option } from 'commander';
import { notBlank, rate, repeated, share, wholeNumber } from './flags.js';
import type { PredictFlags } from './predict/predict.js';
import type { ServeFlags } from './serve/serve.js';
import { say } from './support/terminal.js';
import { version } from './support/version.js';
import { forTheCommandLine } from './support/wording.js';
import type { DataKind, TrainFlags } from './train/job.js';

const examples = (...lines: string[]): string => ['', 'Examples:', ...lines.map((line) => `  ${line}`)].join('\n');

const PLUGIN = [
  '--plugin <package or path>',
  'a plugin that is not found by itself; may be repeated',
  repeated,
] as const;
const VALID = [
  '--valid <col>',
  'a column that is true for validation rows (default: is_valid, if there is one)',
] as const;

/** Adds what every kind of data takes, after its own options. */
function training(kind: DataKind, command: Command): Command {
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
    .option('--out <file>', 'where the model goes', notBlank, 'model.safetensors')
    .option('--report <file.html>', 'also write a page on what the model gets wrong', notBlank)
    .option('--resume', 'go on with a run that was stopped')
    .option('--json', 'print the result as JSON')
    .action(async (source: string, flags: TrainFlags) => (await import('./train/train.js')).train(kind, source, flags));
}

function addTrain(train: Command): void {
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
      ),
  ).addHelpText(
    'after',
    examples(
      'onecycle train image photos',
      'onecycle train image photos --arch resnet50 --size 128 --report report.html',
    ),
  );
  training(
    'text',
    train
      .command('text')
      .description('train a language model on texts, and on it a classifier')
      .argument('<source>', 'a table, or a folder of .txt files for each class')
      .option('--label <col>', 'the column to predict (default: label)')
      .option('--text <col>', 'the column of texts; may be repeated (default: text, or else the longest)', repeated)
      .option(...VALID)
      .option('--arch <name>', 'awd-lstm (the default), which is sized to the data'),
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

/** Each command's code, and core itself, are imported only when it runs, so that help is quick. */
export function program(): Command {
  const onecycle = new Command('onecycle')
    .description('Train a model on images, texts or a table, predict with it, and serve it.')
    .version(version)
    .showHelpAfterError('For help, add --help.')
    .configureOutput({ outputError: (message) => say(message.trimEnd().replace(/^error:/, 'onecycle:')) })
    .hook('preAction', async () => {
      const { setNoticeHandler } = await import('@onecycle/core');
      setNoticeHandler((message) => say(`onecycle: ${forTheCommandLine(message)}`));
    });
  const firstSteps = [
    'onecycle train image photos',
    'onecycle train text reviews.csv --label mood',
    'onecycle train tabular customers.csv --label churned',
  ];
  onecycle.addHelpText(
    'after',
    examples(...firstSteps, 'onecycle predict model.safetensors new-customers.csv', 'onecycle serve model.safetensors'),
  );

  addTrain(
    onecycle
      .command('train')
      .description('train a model, and write it to a file')
      .addHelpText('after', examples(...firstSteps)),
  );

  onecycle
    .command('predict')
    .description('print a prediction for each item')
    .argument('<model>', 'a file from onecycle train or learn.export')
    .argument('<source...>', 'files, folders, or - for standard input')
    .option('--json', 'print a line of JSON for each item')
    .option(...PLUGIN)
    .addHelpText(
      'after',
      examples(
        'onecycle predict pets.safetensors cat.jpg more-photos',
        'onecycle predict churn.safetensors customers.xlsx --json',
        'echo "A wonderful film." | onecycle predict moods.safetensors -',
        `echo '{"plan": "basic", "age": 41}' | onecycle predict churn.safetensors -`,
      ),
    )
    .action(async (model: string, sources: string[], flags: PredictFlags) =>
      (await import('./predict/predict.js')).predict(model, sources, flags),
    );

  onecycle
    .command('serve')
    .description('answer over HTTP, with a page to try the model')
    .argument('<model>', 'a file from onecycle train or learn.export')
    .option('--host <host>', 'the address to listen on', notBlank, '127.0.0.1')
    .option('--port <n>', 'the port; 0 takes any that is free', wholeNumber(0, 65_535), 8000)
    .option(...PLUGIN)
    .addHelpText(
      'after',
      examples(
        'onecycle serve model.safetensors',
        'curl --data-binary @cat.jpg http://127.0.0.1:8000/predict',
        `curl --json '{"text": "A wonderful film."}' http://127.0.0.1:8000/predict`,
        `curl --json '{"plan": "basic", "age": 41}' http://127.0.0.1:8000/predict`,
      ),
    )
    .action(async (model: string, flags: ServeFlags) => (await import('./serve/serve.js')).serve(model, flags));

  onecycle
    .command('doctor')
    .description('show the engine and the plugins, and what would be faster')
    .action(async () => (await import('./doctor/doctor.js')).doctor());
  return onecycle;
}
