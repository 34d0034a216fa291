// TensorBoard's files are TFRecords, each of which holds one `tensorflow.Event` in the protocol buffer encoding.

const CASTAGNOLI = 0x82f63b78;
const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CASTAGNOLI : 0);
  return crc;
});

function maskedCrc(bytes: Uint8Array): Buffer {
  const crc = ~bytes.reduce((sum, byte) => (sum >>> 8) ^ CRC_TABLE[(sum ^ byte) & 0xff], ~0);
  return littleEndian(4, (buffer) => buffer.writeUInt32LE((((crc >>> 15) | (crc << 17)) + 0xa282ead8) >>> 0));
}

function littleEndian(size: number, write: (buffer: Buffer) => unknown): Buffer {
  const buffer = Buffer.alloc(size);
  write(buffer);
  return buffer;
}

function varint(value: number): Buffer {
  const bytes: number[] = [];
  for (; value >= 128; value = Math.floor(value / 128)) bytes.push(128 + (value % 128));
  return Buffer.from([...bytes, value]);
}

const field = (number: number, wireType: number, ...parts: Buffer[]): Buffer =>
  Buffer.concat([varint(number * 8 + wireType), ...parts]);

const integer = (number: number, value: number): Buffer => field(number, 0, varint(value));
const double = (number: number, value: number): Buffer =>
  field(
    number,
    1,
    littleEndian(8, (buffer) => buffer.writeDoubleLE(value)),
  );
const float = (number: number, value: number): Buffer =>
  field(
    number,
    5,
    littleEndian(4, (buffer) => buffer.writeFloatLE(value)),
  );

function nested(number: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return field(number, 2, varint(body.length), body);
}

const EVENT = { wallTime: 1, step: 2, fileVersion: 3, summary: 5 };
const SUMMARY = { value: 1 };
const VALUE = { tag: 1, simpleValue: 2 };

function record(time: number, ...fields: Buffer[]): Buffer {
  const event = Buffer.concat([double(EVENT.wallTime, time / 1000), ...fields]);
  const length = littleEndian(8, (buffer) => buffer.writeUInt32LE(event.length));
  return Buffer.concat([length, maskedCrc(length), event, maskedCrc(event)]);
}

/** What a file starts with. `time` is in milliseconds. */
export function versionEvent(time: number): Buffer {
  return record(time, nested(EVENT.fileVersion, Buffer.from('brain.Event:2')));
}

export function scalarsEvent(
  time: number,
  step: number,
  scalars: Readonly<Record<string, number | undefined>>,
): Buffer {
  const values = Object.entries(scalars).flatMap(([tag, value]) =>
    value === undefined
      ? []
      : nested(SUMMARY.value, nested(VALUE.tag, Buffer.from(tag)), float(VALUE.simpleValue, value)),
  );
  return record(time, integer(EVENT.step, step), nested(EVENT.summary, ...values));
}
