import { HubError, readPickle } from '@onecycle/hub';
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { overwriteBytes } from '../mutate/bytes.js';
import { mutatePickle } from '../mutate/pickle.js';
import { fixtures } from '../paths.js';

const plain = fixtures('hub/test/fixtures/pickled', /\.pkl$/);
const packed = fixtures('hub/test/fixtures/pickled', /\.pkl\.(gz|bz2)$/);

export function generate(random, path) {
  const bytes = random.oneIn(20)
    ? overwriteBytes(random.pick(packed), random)
    : mutatePickle(random.pick(plain), random, plain);
  writeFileSync(path, random.oneIn(20) ? gzipSync(bytes) : bytes);
  return () => readPickle(path);
}

export const isRefusal = (error) => error instanceof HubError;
export const firstCheck = /not a pickle/;
