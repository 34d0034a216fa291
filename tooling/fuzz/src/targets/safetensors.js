import { decodeSafetensors, HubError, readSafetensors } from '@onecycle/hub';
import { writeFileSync } from 'node:fs';
import { mutateBytes, overwriteBytes } from '../mutate/bytes.js';
import { jsonMutator } from '../mutate/json.js';
import { fixtures } from '../paths.js';

const WORDS = ['{', '[', '"', '\\', '\\ud800', ',', ':', '"__metadata__":', '"F64"', '"BOOL"', '1e400', '\xff'];

const seeds = fixtures('hub/test/fixtures', /\.safetensors$/).map((bytes) => {
  const end = 8 + bytes.readUInt32LE();
  return { bytes, text: bytes.subarray(8, end), header: JSON.parse(bytes.subarray(8, end)), data: bytes.subarray(end) };
});
const mutateHeader = jsonMutator(seeds.map(({ header }) => header));

function mutate({ bytes, text, header, data }, random) {
  if (random.oneIn(4)) return overwriteBytes(bytes, random);
  const json = random.oneIn(3)
    ? mutateBytes(text, random, { words: WORDS })
    : Buffer.from(JSON.stringify(mutateHeader(header, random)));
  return Buffer.concat([new Uint8Array(BigUint64Array.of(BigInt(json.length)).buffer), json, data]);
}

export function generate(random, path) {
  const bytes = mutate(random.pick(seeds), random);
  writeFileSync(path, bytes);
  return random.oneIn(4) ? () => readSafetensors(path) : () => decodeSafetensors(bytes, path);
}

export const isRefusal = (error) => error instanceof HubError;
export const firstCheck = /is not a safetensors file|header claims|not valid JSON/;
