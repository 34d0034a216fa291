import type { Platform } from './platform.js';
import { readMask, writeMask } from './sharp-mask.js';
import { openPicture } from './sharp-picture.js';

export const platform: Platform = {
  openPicture,
  readMask,
  writeMask,
  async readWeights(repo, file) {
    const { hubFile, readSafetensors, readTorchWeights } = await import('@onecycle/hub');
    const source = file ?? (await hubFile(repo, 'model.safetensors'));
    const isPickled = /\.(pth?|bin)$/i.test(source);
    return { source, tensors: isPickled ? await readTorchWeights(source) : (await readSafetensors(source)).tensors };
  },
};
