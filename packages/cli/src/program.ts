import { Command } from 'commander';
import { examples, notBlank, repeated, wholeNumber } from './flags.js';
import { addReadFlags } from './read-flags.js';
import type { PredictFlags } from './predict/predict.js';
import type { ServeFlags } from './serve/serve.js';
import { say } from './support/terminal.js';
import { version } from './support/version.js';
import { forTheCommandLine } from './support/wording.js';
import { addTrain } from './train/command.js';

const PLUGIN = [
  '--plugin <package or path>',
  'a plugin that is not found by itself; may be repeated',
  repeated,
] as const;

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

  addReadFlags(onecycle.command('predict'), { typed: true })
    .description('print a prediction for each item')
    .argument('<model>', 'a file from onecycle train or learn.export')
    .argument('<source...>', 'files, folders, or - for standard input')
    .option('--json', 'print a line of JSON for each item')
    .option('--masks <folder>', 'for a segmentation model: write each mask to this new folder, as a PNG', notBlank)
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
