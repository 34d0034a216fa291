import { HubError, quote } from '../errors.js';
import { commonFixes, describeKind, fileKind, GET_AGAIN, type FileKind } from '../file-kind.js';
import { fileDtypes } from './dtypes.js';
import {
  elementCount,
  isSizeList,
  LENGTH_BYTES,
  MAX_HEADER_BYTES,
  MAX_HEADER_DEPTH,
  MAX_HEADER_VALUES,
  METADATA_KEY,
} from './format.js';
import { outline } from './outline.js';

/** Where a tensor lies, counted from the start of the file. */
export interface TensorEntry {
  name: string;
  dtype: string;
  shape: number[];
  begin: number;
  end: number;
}

export interface Header {
  /** In the order of their bytes. */
  entries: TensorEntry[];
  metadata: Record<string, string>;
}

const FROM_TORCH =
  'If it is a PyTorch or fastai checkpoint, read it with readTorchWeights, or save its weights from Python with safetensors.torch.save_file';

const fixes: Partial<Record<FileKind, string>> = {
  ...commonFixes,
  zip: `${FROM_TORCH}. Otherwise unpack it first`,
  pickle: FROM_TORCH,
  otherWeights: 'Save the weights from Python with safetensors.torch.save_file, and load that file',
  image: 'Pass the model file here; the arguments may be swapped',
};

function foreign(source: string, kind: FileKind): HubError {
  const fix = fixes[kind] ?? 'Check that the path is that of the .safetensors file';
  return new HubError('BAD_SAFETENSORS', `${source} is not a safetensors file: it is ${describeKind(kind)}. ${fix}.`);
}

function truncated(source: string, size: number, needed: number): HubError {
  return new HubError(
    'BAD_SAFETENSORS',
    `${source} is truncated: it has ${size} bytes, and needs at least ${needed}. ${GET_AGAIN}.`,
  );
}

function damaged(source: string, problem: string): HubError {
  return new HubError('BAD_SAFETENSORS', `${source} is a damaged safetensors file: ${problem}. ${GET_AGAIN}.`);
}

/** Where the header ends, judged from the file's first bytes and its size alone. */
export function findHeaderEnd(start: Uint8Array, fileSize: number, source: string): number {
  if (start.length <= LENGTH_BYTES) {
    const kind = fileKind(start);
    throw kind === 'unknown' ? truncated(source, fileSize, LENGTH_BYTES + '{}'.length) : foreign(source, kind);
  }
  const length = Number(new DataView(start.buffer, start.byteOffset).getBigUint64(0, true));
  if (length >= 2 ** 32 || String.fromCharCode(start[LENGTH_BYTES]) !== '{') throw foreign(source, fileKind(start));
  if (length > MAX_HEADER_BYTES) {
    throw damaged(source, `its header claims ${length} bytes, and the limit is ${MAX_HEADER_BYTES}`);
  }
  const end = LENGTH_BYTES + length;
  if (end > fileSize) throw truncated(source, fileSize, end);
  return end;
}

/** Parses the JSON header, and checks that its tensors fill the rest of the file exactly. */
export function parseHeader(json: Uint8Array, fileSize: number, source: string): Header {
  const dataStart = LENGTH_BYTES + json.length;
  const fields = parseFields(json, source);
  const metadata = fields.get(METADATA_KEY) ?? {};
  if (!isTextRecord(metadata)) throw damaged(source, `its ${METADATA_KEY} is not a map from strings to strings`);
  fields.delete(METADATA_KEY);

  const entries = Array.from(fields, ([name, value]) => parseEntry(name, value, dataStart, source));
  entries.sort((a, b) => a.begin - b.begin || a.end - b.end);
  let covered = dataStart;
  for (const { name, begin, end } of entries) {
    if (begin < covered) throw damaged(source, `tensor ${quote(name)} overlaps the one before it`);
    if (begin > covered)
      throw damaged(source, `there is a gap of ${begin - covered} bytes before tensor ${quote(name)}`);
    covered = end;
  }
  if (covered > fileSize) throw truncated(source, fileSize, covered);
  if (covered < fileSize) throw damaged(source, `${fileSize - covered} bytes follow the last tensor`);
  return { entries, metadata };
}

function parseFields(json: Uint8Array, source: string): Map<string, unknown> {
  const { depth, values, topLevelKeys } = outline(json);
  if (depth > MAX_HEADER_DEPTH) throw damaged(source, `its header nests deeper than ${MAX_HEADER_DEPTH} levels`);
  if (values > MAX_HEADER_VALUES) throw damaged(source, `its header has more than ${MAX_HEADER_VALUES} values`);
  let parsed: object;
  try {
    parsed = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(json)) as object;
  } catch {
    throw damaged(source, 'its header is not valid JSON in UTF-8');
  }
  const fields = new Map<string, unknown>(Object.entries(parsed));
  if (fields.size < topLevelKeys) throw damaged(source, 'its header has the same name twice');
  return fields;
}

function parseEntry(name: string, value: unknown, dataStart: number, source: string): TensorEntry {
  const fail = (problem: string): HubError => damaged(source, `tensor ${quote(name)} ${problem}`);
  if (!isRecord(value)) throw fail('has no dtype, shape and data_offsets');
  const { dtype, shape, data_offsets: offsets } = value;
  if (typeof dtype !== 'string') throw fail(`has the dtype ${quote(dtype)}`);
  if (!isSizeList(shape)) throw fail(`has the shape ${quote(shape)}`);
  if (!isSizeList(offsets) || offsets.length !== 2 || offsets[0] > offsets[1]) {
    throw fail(`has the data_offsets ${quote(offsets)}`);
  }
  const [begin, end] = offsets;
  // A type that we cannot convert does not make the file damaged; it is reported when the tensor is decoded.
  const type = fileDtypes.get(dtype);
  if (type && elementCount(shape) * type.bytes !== end - begin) {
    throw fail(`has ${end - begin} bytes, which does not fit ${dtype} of shape ${quote(shape)}`);
  }
  return { name, dtype, shape, begin: dataStart + begin, end: dataStart + end };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isTextRecord(value: unknown): value is Record<string, string> {
  return isRecord(value) && Object.values(value).every((text) => typeof text === 'string');
}
