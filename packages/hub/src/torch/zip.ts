// The format since PyTorch 1.6: a zip archive of one folder, with `data.pkl`, `byteorder`, and `data/<key>` for each storage.
import type { FileHandle } from 'node:fs/promises';
import { crc32, inflateRawSync } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { ZipReader } from '../archive/zip-reader.js';
import { isSystemError, messageOf, quote } from '../errors.js';
import { readBuffer } from '../files.js';
import { Cursor } from '../pickle/cursor.js';
import { MAX_PICKLE_BYTES, MAX_ZIP_ENTRIES, maxUnpackedBytes } from '../pickle/limits.js';
import { damaged, pastLimit, pickleTooLarge, Problem, Truncated } from '../pickle/problems.js';
import { unpickle } from '../pickle/unpickle.js';
import type { TorchContents } from './contents.js';

export async function openZip(file: FileHandle, size: number): Promise<TorchContents> {
  const options = { decodeStrings: false, autoClose: false };
  const zip = await explained(yauzl.fromRandomAccessReaderPromise(new ZipReader(file, size), size, options));
  const entries = await explained(listEntries(zip, size));
  const read = (entry: Entry): Promise<Buffer> => explained(readEntry(file, zip, entry));

  if (entries.has('constants.pkl')) {
    throw new Problem(
      "it is a TorchScript archive, which holds code. In Python, save its weights with torch.save(torch.jit.load(path).state_dict(), 'weights.pth')",
    );
  }
  const pickle = entries.get('data.pkl');
  if (!pickle) throw new Problem('it is a zip archive without data.pkl, not a file from torch.save. Unpack it first');
  if (pickle.uncompressedSize > MAX_PICKLE_BYTES) throw pickleTooLarge();

  const orderEntry = entries.get('byteorder');
  const order = orderEntry ? (await read(orderEntry)).toString('latin1', 0, 16) : 'little';
  if (order !== 'little' && order !== 'big') throw damaged(`its byte order is ${quote(order)}`);

  const storages = [...entries].filter(([name]) => name.startsWith('data/'));
  return {
    root: unpickle(new Cursor(await read(pickle))),
    bigEndian: order === 'big',
    storageBytes: new Map(storages.map(([name, entry]) => [name.slice('data/'.length), entry.uncompressedSize])),
    readStorage: ({ key }) => {
      const entry = entries.get(`data/${key}`);
      if (!entry) throw damaged('a storage is missing');
      return read(entry);
    },
  };
}

/** By their names inside the folder, which is called after the file as it was first saved. */
async function listEntries(zip: ZipFile, size: number): Promise<Map<string, Entry>> {
  if (zip.entryCount > MAX_ZIP_ENTRIES) throw pastLimit(`it has more than ${MAX_ZIP_ENTRIES} entries`);
  const entries = new Map<string, Entry>();
  let [packed, unpacked] = [0, 0];
  for await (const entry of zip.eachEntry()) {
    packed += entry.compressedSize;
    unpacked += entry.uncompressedSize;
    const name = entry.fileNameRaw.toString().replace(/^[^/]*\//, '');
    if (name === 'data.pkl' && entries.has(name))
      throw new Problem('it holds several torch.save files. Unpack it first');
    entries.set(name, entry);
  }
  if (packed > size) throw damaged('its entries claim more bytes than it has');
  if (unpacked > maxUnpackedBytes(size)) throw pastLimit(`its ${size} bytes unpack to ${unpacked}`);
  return entries;
}

/** Reads straight into the buffer that a tensor will keep, where a stream would copy. */
async function readEntry(file: FileHandle, zip: ZipFile, entry: Entry): Promise<Buffer> {
  const name = quote(entry.fileNameRaw.toString());
  if (!entry.canDecodeFileData()) throw damaged(`${name} is encrypted, or compressed by another method than deflate`);
  const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  let bytes = await readBuffer(file, fileDataStart, fileDataStart + entry.compressedSize);
  if (entry.compressionMethod !== 0) bytes = inflateRawSync(bytes, { maxOutputLength: entry.uncompressedSize + 1 });
  // torch.serialization.set_crc32_options(False) leaves the checksums at zero.
  if (entry.crc32 !== 0 && crc32(bytes) !== entry.crc32) throw damaged(`the checksum of ${name} is wrong`);
  return bytes;
}

async function explained<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Problem || isSystemError(error)) throw error;
    const message = messageOf(error);
    throw /end of central directory record signature not found/i.test(message) ? new Truncated() : damaged(message);
  }
}
