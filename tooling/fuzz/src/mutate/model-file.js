// The format is in docs/deployment.md.
import { decodeSafetensors, encodeSafetensors } from '@onecycle/hub';
import { createHash } from 'node:crypto';
import { overwriteBytes } from './bytes.js';
import { jsonMutator } from './json.js';

const sha256 = (data) => createHash('sha256').update(data).digest('hex');

export function unpack(bytes) {
  const { tensors, metadata } = decodeSafetensors(bytes, 'A seed');
  return { tensors, manifest: JSON.parse(metadata.onecycle) };
}

/** With the right checksum, or no change would get any further. */
function pack({ tensors, manifest }) {
  const json = JSON.stringify(manifest);
  const lines = [...tensors.keys()].sort().map((name) => {
    const { shape, data } = tensors.get(name);
    return `${name} ${shape.join()} ${sha256(data)}`;
  });
  const metadata = { onecycle: json, 'onecycle.sha256': sha256([json, ...lines].join('\n')) };
  return encodeSafetensors({ tensors, metadata });
}

function mutateTensors(original, random) {
  const tensors = new Map(original);
  const [name, { shape, data }] = random.pick([...tensors]);
  const changed = random.pick([
    undefined,
    random.pick([...tensors.values()]),
    { dtype: 'float32', shape: [0], data: new Float32Array(0) },
    { dtype: 'float32', shape: [1, ...shape], data: Float32Array.from(data) },
    { dtype: 'int32', shape, data: Int32Array.from(data) },
  ]);
  if (changed) tensors.set(name, changed);
  else tensors.delete(name);
  return tensors;
}

/** Gives the function that makes the bytes of a changed model file. `donors` are more JSON to borrow from. */
export function modelFileMutator(seeds, donors = []) {
  const mutateManifest = jsonMutator([...seeds.map(({ manifest }) => manifest), ...donors]);
  return ({ tensors, manifest }, random) => {
    if (random.oneIn(30)) return overwriteBytes(Buffer.from(pack({ tensors, manifest })), random);
    if (random.oneIn(8)) return pack({ manifest, tensors: mutateTensors(tensors, random) });
    return pack({ tensors, manifest: mutateManifest(manifest, random) });
  };
}
