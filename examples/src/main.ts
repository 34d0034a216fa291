// `npm start`, `npm start -- <example>` and `npm start -- <folder of images>`. The first and the last take `--quick`.
import { OnecycleError } from '@onecycle/core';
import { existsSync } from 'node:fs';

const examples = new Map<string, () => Promise<unknown>>([
  ['emoji', () => import('./emoji.js')],
  ['browser', () => import('./browser/serve.js')],
  ['callback', () => import('./callback.js')],
  ['toolbox', () => import('./toolbox.js')],
  ['distributed', () => import('./distributed.js')],
  ['plain-loop', () => import('./plain-loop.js')],
  ['table-classification', () => import('./table-classification.js')],
  ['table-regression', () => import('./table-regression.js')],
  ['ulmfit', () => import('./text/ulmfit.js')],
  ['imdb', () => import('./text/imdb.js')],
  ['minilm', () => import('./text/minilm.js')],
  ['gpt2', () => import('./text/gpt2.js')],
  ['numbers', () => import('./text/numbers.js')],
  ['pixel-similarity', () => import('./pixel-similarity.js')],
  ['mnist-linear', () => import('./mnist/linear.js')],
  ['mnist-mlp', () => import('./mnist/mlp.js')],
  ['mnist-resnet', () => import('./mnist/resnet.js')],
  ['multi-label', () => import('./images/multi-label.js')],
  ['image-regression', () => import('./images/regression.js')],
  ['segmentation', () => import('./images/segmentation.js')],
  ['from-scratch', () => import('./images/from-scratch.js')],
  ['block-pets', () => import('./data-block/pets.js')],
  ['block-table', () => import('./data-block/table.js')],
  ['block-text', () => import('./data-block/text.js')],
  ['collab', () => import('onecycle-collab/demo')],
]);

async function start(choice = 'emoji'): Promise<void> {
  const example = examples.get(choice);
  if (example) await example();
  else if (existsSync(choice)) await (await import('./folder.js')).trainOnFolder(choice);
  else
    throw new OnecycleError(
      'BAD_OPTION',
      `"${choice}" is neither a folder nor an example (${[...examples.keys()].join(', ')}).`,
    );
}

try {
  await start(process.argv.slice(2).find((argument) => argument !== '--quick'));
} catch (error) {
  // These name the culprit and the fix, so a stack trace would only hide that.
  if (!(error instanceof Error && ['OnecycleError', 'HubError', 'TableError'].includes(error.name))) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
