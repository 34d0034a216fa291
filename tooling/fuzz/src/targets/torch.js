import { HubError, readTorchFile, readTorchWeights } from '@onecycle/hub';
import { writeFileSync } from 'node:fs';
import { mutatePickle } from '../mutate/pickle.js';
import { mutateZip } from '../mutate/zip.js';
import { fixtures } from '../paths.js';

const seeds = fixtures('hub/test/fixtures/pickled', /^(?!refused-(class|model|script)).*\.pth$/);

export function generate(random, path) {
  const seed = random.pick(seeds);
  const mutate = (bytes) => mutatePickle(bytes, random, seeds);
  const isZip = seed.toString('latin1', 0, 2) === 'PK';
  writeFileSync(path, isZip ? mutateZip(seed, random, /data\.pkl$/, mutate) : mutate(seed));
  const read = random.pick([readTorchFile, readTorchWeights]);
  return () => read(path);
}

export const isRefusal = (error) => error instanceof HubError;
export const firstCheck = /not a file from torch\.save|checksum|signature/;
