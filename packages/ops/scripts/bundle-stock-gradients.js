/**
 * Writes `dist/autodiff/stock-gradients.js`: tfjs's own gradients as a list, bound to the installed tfjs-core.
 *
 * tfjs-core's entry point leaves the gradients out, and the files that hold them neither load under native ESM nor
 * share the entry point's copy of the library.
 */
import * as tf from '@tensorflow/tfjs-core';
import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

const TFJS = '@tensorflow/tfjs-core';
const tfjsDist = dirname(createRequire(import.meta.url).resolve(TFJS));

const membersOf = (namespace) =>
  `import { ${namespace} } from '${TFJS}';\n` +
  Object.keys(tf[namespace])
    .map((name) => `export const ${name} = /* @__PURE__ */ (() => ${namespace}.${name})();`)
    .join('\n');

/** Internal modules that the public API offers in another form. */
const standIns = {
  axis_util: membersOf('backend_util'),
  broadcast_util: membersOf('broadcast_util'),
  conv_util: membersOf('backend_util'),
  slice_util: membersOf('slice_util'),
  util: membersOf('util'),
  engine: `import { engine } from '${TFJS}'; export const ENGINE = engine();`,
  // A gradient is only ever given tensors.
  tensor_util_env: 'export const convertToTensor = (tensor) => tensor;',
  // Collects the gradients, so that importing the bundle registers nothing.
  kernel_registry: `export const stockGradients = [];
    export const registerGradient = (config) => stockGradients.push(config);`,
};

/** The gradients, and the helpers that only they use. */
const isPrivate = (name) => /grad|backprop|^selu_util$/i.test(name);

const useInstalledTfjs = {
  name: 'use-installed-tfjs',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path }) => {
      const name = basename(path);
      if (name in standIns) return { path: name, namespace: 'stand-in' };
      return isPrivate(name) ? undefined : { path: TFJS, external: true };
    });
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({ contents: standIns[path] }));
  },
};

await build({
  stdin: {
    contents: `import './register_all_gradients'; export { stockGradients } from './kernel_registry';`,
    resolveDir: tfjsDist,
  },
  absWorkingDir: tfjsDist,
  outfile: join(import.meta.dirname, '../dist/autodiff/stock-gradients.js'),
  bundle: true,
  format: 'esm',
  banner: {
    js: `// The gradients of TensorFlow.js ${tf.version_core}, with their imports changed. Licence at the end.`,
  },
  legalComments: 'eof',
  plugins: [useInstalledTfjs],
});
