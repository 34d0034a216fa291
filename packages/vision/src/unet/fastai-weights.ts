import { fromPyTorch, loadWeights, type Module, OnecycleError, type Weights } from '@onecycle/core';
import { Unet } from './unet.js';

/** For each of our layers, the path that it has in fastai's `DynamicUnet`, which is one list of layers. */
function fastaiPaths({ encoder, blocks, up, cross }: Unet): Map<string, string> {
  const paths = new Map<string, string>();
  // Where batch norm and ReLU are one layer here, as in a ResNet's stem, fastai has two.
  let place = 0;
  for (const [name, layer] of encoder.namedModules()) {
    if (!encoder.layers.includes(layer)) continue;
    paths.set(`encoder.${name}`, `0.${place}`);
    place += name === 'bn1' ? 2 : 1;
  }
  paths.set('norm', '1').set('middle.conv1', '3.0.0').set('middle.conv2', '3.1.0');
  place = 4;
  for (const at of blocks.keys()) {
    paths.set(`blocks.${at}.up.conv`, `${place}.shuf.0.0`).set(`blocks.${at}.norm`, `${place}.bn`);
    paths.set(`blocks.${at}.convs.conv1`, `${place}.conv1.0`).set(`blocks.${at}.convs.conv2`, `${place++}.conv2.0`);
  }
  if (up) paths.set('up.conv', `${place++}.0.0`);
  // The layers that resize and that join have a place, but no weights.
  place += cross ? 2 : 1;
  if (cross) paths.set('cross.conv1', `${place}.convpath.0.0`).set('cross.conv2', `${place++}.convpath.1.0`);
  return paths.set('last', `${place}.0`);
}

/** Gives the model of a `unetLearner` the `state_dict` of fastai's, which had the same architecture and options. */
export function loadFastaiUnet(model: Module, stateDict: Weights): void {
  const unet = [...model.namedModules().values()].find((module) => module instanceof Unet);
  if (!unet)
    throw new OnecycleError('BAD_OPTION', 'loadFastaiUnet needs the model of a unetLearner: pass learn.model.');
  const paths = [...fastaiPaths(unet)].map(([ours, theirs]) => [`${ours}.`, `layers.${theirs}.`]);
  const renamed = [...fromPyTorch(stateDict)].map(([name, array]) => {
    const [ours, theirs] = paths.find(([, prefix]) => name.startsWith(prefix)) ?? ['', ''];
    return [ours + name.slice(theirs.length), array] as const;
  });
  loadWeights(unet, new Map(renamed));
}
