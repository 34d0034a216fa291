import { platform } from '#platform';
import { decodeSafetensors, type StoredTensor } from '@onecycle/hub/safetensors';
import { check } from '../support/check.js';
import { messageOf, OnecycleError } from '../support/errors.js';
import { isLeader, team } from '../support/team.js';
import { byCodeUnit } from '../support/text.js';
import type { HostArray } from '../tensor/host-array.js';

const FORMAT = 1;
const MANIFEST_KEY = 'onecycle';
const CHECKSUM_KEY = 'onecycle.sha256';
const DEEPEST_NESTING = 100;
const KINDS = ['export', 'checkpoint', 'weights'] as const;

/** A safetensors file with a JSON manifest in its metadata: the form of exports, checkpoints and encoders alike. */
export interface ModelFile {
  readonly manifest: { readonly kind: (typeof KINDS)[number] } & Readonly<Record<string, unknown>>;
  readonly tensors: ReadonlyMap<string, HostArray>;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function damaged(source: string, sign: string, cause?: unknown): OnecycleError {
  return new OnecycleError('BAD_MODEL_FILE', `${source} is damaged: ${sign}. Copy, download or export it again.`, {
    cause,
  });
}

export function withPrefix(prefix: string, tensors: ReadonlyMap<string, HostArray>): [string, HostArray][] {
  return [...tensors].map(([name, array]) => [prefix + name, array]);
}

export function underPrefix(prefix: string, tensors: ReadonlyMap<string, HostArray>): Map<string, HostArray> {
  return new Map(
    [...tensors].filter(([name]) => name.startsWith(prefix)).map(([name, array]) => [name.slice(prefix.length), array]),
  );
}

export async function writeModelFile(path: string, { manifest, tensors }: ModelFile): Promise<void> {
  check.path('The file to write', path);
  if (!isLeader()) return;
  const stored = new Map<string, StoredTensor>();
  for (const [name, array] of tensors)
    stored.set(name, { ...array, dtype: array.data instanceof Int32Array ? 'int32' : 'float32' });
  const json = JSON.stringify({ format: FORMAT, ...manifest });
  const metadata = { [MANIFEST_KEY]: json, [CHECKSUM_KEY]: await checksum(json, stored) };
  await platform.writeTensorFile(path, { tensors: stored, metadata });
}

/** `source` names the file in errors. In a team the leader reads it, as only the leader is sure to have it. */
export function readModelFile(file: string | Uint8Array, source: string): Promise<ModelFile> {
  return typeof file === 'string' ? team().fromLeader(() => readHere(file, source)) : readHere(file, source);
}

async function readHere(file: string | Uint8Array, source: string): Promise<ModelFile> {
  const { tensors, metadata } = await readTensors(file, source);
  if (!Object.hasOwn(metadata, MANIFEST_KEY)) {
    const fix =
      'Give it a file from learn.export or learn.save; bare pretrained weights go to a learner, as its weights option.';
    throw new OnecycleError('BAD_MODEL_FILE', `${source} is a safetensors file, but onecycle did not write it. ${fix}`);
  }
  const json = metadata[MANIFEST_KEY];
  const manifest = parseManifest(json, source);
  // A browser has no digests on a page that is not served securely.
  if ('subtle' in crypto && metadata[CHECKSUM_KEY] !== (await checksum(json, tensors))) {
    throw damaged(source, 'its contents do not match its checksum');
  }
  return { manifest, tensors };
}

async function readTensors(file: string | Uint8Array, source: string): ReturnType<typeof platform.readTensorFile> {
  try {
    // A copy, as the weights are views of these bytes, and the caller may reuse them.
    return typeof file === 'string'
      ? await platform.readTensorFile(file)
      : decodeSafetensors(new Uint8Array(file), source);
  } catch (error) {
    throw new OnecycleError('BAD_MODEL_FILE', messageOf(error), { cause: error });
  }
}

function parseManifest(json: string, source: string): ModelFile['manifest'] {
  let manifest: unknown;
  try {
    manifest = JSON.parse(json);
  } catch (error) {
    throw damaged(source, 'its manifest is not JSON', error);
  }
  if (nestsDeeperThan(DEEPEST_NESTING, manifest))
    throw damaged(source, `its manifest nests more than ${DEEPEST_NESTING} deep`);
  const { format, kind } = isRecord(manifest) ? manifest : ({} as Record<string, unknown>);
  if (typeof format === 'number' && format > FORMAT) {
    const found = `${source} is in format ${format}, and this onecycle reads up to ${FORMAT}.`;
    throw new OnecycleError('BAD_MODEL_FILE', `${found} Run: npm install @onecycle/core@latest`);
  }
  if (format !== FORMAT || !KINDS.some((known) => known === kind))
    throw damaged(source, 'its manifest has no known format and kind');
  return manifest as ModelFile['manifest'];
}

function nestsDeeperThan(limit: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return limit === 0 || Object.values(value).some((member) => nestsDeeperThan(limit - 1, member));
}

/** Covers the manifest and each tensor's name, shape and bytes, but not their order in the file. */
async function checksum(manifest: string, tensors: ReadonlyMap<string, StoredTensor>): Promise<string> {
  const lines = [manifest];
  for (const [name, { shape, data }] of [...tensors].sort(([a], [b]) => byCodeUnit(a, b))) {
    lines.push(`${name} ${shape.join(',')} ${await sha256(data)}`);
  }
  return sha256(new TextEncoder().encode(lines.join('\n')));
}

export async function sha256(data: ArrayBufferView): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', data as BufferSource));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
