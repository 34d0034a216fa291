import fc from 'fast-check';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { beforeAll, describe, expect, test } from 'vitest';
import { BIN, customers } from '../bench/load.js';
import { linesOf, withoutUtf16 } from '../src/predict/lines.js';
import { jsonLine } from '../src/support/terminal.js';
import { csvOf, HOSTILE, models, square, workspace } from './helpers.js';

const { folder, at, write, onecycle } = workspace();
const learners = {};
beforeAll(async () => {
  for (const kind of ['table', 'text', 'image', 'language']) learners[kind] = await models[kind](at(`${kind}.st`));
});

async function expected(kind, input, value) {
  const { label, probs } = await learners[kind].predict(value);
  return { input, label, probs: Array.from(probs, (prob) => expect.closeTo(prob, 5)) };
}
const failed = (input, words) => ({ input, error: expect.stringContaining(words) });

describe('rows', () => {
  test('come out in order, over several batches and sources, with bad ones in their place', async () => {
    const rows = customers(600);
    write('many.csv', csvOf(rows));
    write('german.csv', 'Age;plan\n20,5;plus\nbasic;plus\n1.234;basic\n70;Gold\n');
    write('broken.jsonl', '{"plan":"plus","age":70}\n{"plan":\n{"plan":"basic","age":null}\n');
    write('other.csv', 'plan,years\nplus,3\n');
    const { status, stderr, json } = onecycle(
      'predict table.st many.csv german.csv nothing.csv broken.jsonl other.csv - --json',
      { input: 'plan,age\nplus,19\n' },
    );
    expect(json()).toEqual([
      ...(await Promise.all(rows.map((row, index) => expected('table', `many.csv, line ${index + 2}`, row)))),
      await expected('table', 'german.csv, line 2', { plan: 'plus', age: 20.5 }),
      failed('german.csv, line 3', '"age" holds "basic"'),
      await expected('table', 'german.csv, line 4', { plan: 'basic', age: 1234 }),
      await expected('table', 'german.csv, line 5', { plan: null, age: 70 }),
      failed('nothing.csv', 'no such file'),
      await expected('table', 'broken.jsonl, line 1', { plan: 'plus', age: 70 }),
      failed('broken.jsonl, line 2', 'not JSON'),
      await expected('table', 'broken.jsonl, line 3', { plan: 'basic', age: null }),
      failed('other.csv', 'no column "age"'),
      await expected('table', 'standard input, line 2', { plan: 'plus', age: 19 }),
    ]);
    expect(status).toBe(1);
    expect(stderr).toContain('german.csv, line 5: "plan" was never "Gold"');
    expect(stderr).toContain('4 of 610 items failed');
  });

  test('are answered as they arrive, and a closed pipe ends the command quietly', async () => {
    const child = spawn(process.execPath, [BIN, 'predict', 'table.st', '-'], { cwd: folder });
    const complaints = child.stderr.toArray();
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    for (const [plan, label] of [
      ['basic', 'yes'],
      ['plus', 'no'],
    ]) {
      child.stdin.write(`{"plan":"${plan}","age":60}\n`);
      expect((await lines.next()).value).toMatch(new RegExp(`^standard input, line \\d\\t${label}\\t[\\d.]+%$`));
    }
    await once(child.stdout.destroy(), 'close');
    child.stdin.write('{"plan":"plus","age":60}\n');
    expect([(await once(child, 'exit'))[0], await complaints]).toEqual([0, []]);
  });
});

describe('images', () => {
  test('come from files, folders and lists of paths', async () => {
    const [red, blue] = [write('photos/a.PNG', await square('red')), write('photos/c.png', await square('blue', 20))];
    write('photos/b.jpg', 'not an image');
    write('photos/.hidden.png', '');
    const { status, stdout, json } = onecycle('predict image.st photos - --json', { input: 'photos/c.png\r\n\r\n' });
    expect(json()).toEqual([
      await expected('image', 'photos/a.PNG', red),
      failed('photos/b.jpg', 'b.jpg'),
      await expected('image', 'photos/c.png', blue),
      await expected('image', 'photos/c.png', blue),
    ]);
    expect([status, json()[0].label]).toEqual([1, HOSTILE]);
    expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
  });

  test('can be piped in, and several labels are printed as text', async () => {
    await models.image(at('multi.st'), { multi: true });
    const { stdout } = onecycle('predict multi.st -', { input: await square('red') });
    expect(stdout).toMatch(
      /^standard input\t<img src=x onerror=alert\(1\)>\\u001b\[31m\\u009b [\d.]+%, square [\d.]+%\n$/,
    );
  });
});

describe('texts', () => {
  test('come from files, tables and lines', async () => {
    write('letters/one.txt', 'good and\nfine');
    write('reviews.csv', 'id,Review\n1,bad and dull\n');
    const input = Buffer.from('\ufeffgood\r\n\r\n{"text":"bad"}\r\n{not JSON', 'utf16le');
    expect(onecycle('predict text.st letters reviews.csv - --json', { input }).json()).toEqual([
      await expected('text', 'letters/one.txt', 'good and\nfine'),
      await expected('text', 'reviews.csv, line 2', 'bad and dull'),
      await expected('text', 'good', 'good'),
      await expected('text', 'standard input, line 3', 'bad'),
      await expected('text', '{not JSON', '{not JSON'),
    ]);
  });

  test('are continued by a language model', () => {
    const [answer] = onecycle('predict language.st - --json', { input: 'the film' }).json();
    expect(answer).toEqual({
      input: 'the film',
      text: expect.stringMatching(/^the film/),
      tokens: expect.objectContaining({ length: 20 }),
    });
  });
});

test('a file that is no model gets a message, and no stack trace', () => {
  const { status, stdout, stderr } = onecycle(`predict ${write('rows.csv', 'plan,age\nplus,3\n')} table.st`);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^onecycle: .*rows\.csv.*\n$/);
});

test('lines are the same whatever their ends, their encoding and the cuts between chunks', async () => {
  const line = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '日', '😀'), minLength: 1 });
  const settings = [fc.constantFrom('\n', '\r\n', '\r'), fc.boolean(), fc.integer({ min: 1, max: 9 })];
  const property = fc.asyncProperty(fc.array(line), ...settings, async (lines, end, isWide, size) => {
    const bytes = isWide ? Buffer.from(`\ufeff${lines.join(end)}`, 'utf16le') : Buffer.from(lines.join(end));
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    );
    const groups = await Readable.from(linesOf(withoutUtf16(Readable.from(chunks)))).toArray();
    expect(groups.flat().map(String)).toEqual(lines);
  });
  await fc.assert(property, { seed: 1 });
});

test('a line of JSON keeps its value, and holds no control character', () => {
  const property = fc.property(
    fc.string({ unit: fc.constantFrom('\u001b', '\u009b', '\u202e', '\\', '"', '\n', 'u') }),
    (text) => {
      expect(JSON.parse(jsonLine({ text }))).toEqual({ text });
      expect(jsonLine({ text })).toMatch(/^[ -~]*$/);
    },
  );
  fc.assert(property, { seed: 1 });
});
