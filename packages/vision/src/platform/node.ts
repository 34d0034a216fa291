import type { Platform } from './platform.js';
import { openPicture } from './sharp-picture.js';

export const platform: Platform = {
  openPicture,
  async readWeights(repo, file) {
    const { hubFile, readSafetensors } = await import('@onecycle/hub');
    const source = file ?? (await hubFile(repo, 'model.safetensors'));
    return { source, tensors: (await readSafetensors(source)).tensors };
  },
};
