import { mkdirSync, readdirSync, readFileSync, readlinkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { create } from 'tar';
import { describe, expect, test } from 'vitest';
import { HubError, untarData, URLs } from '../src/index.js';
import { tar, tgz, zip } from './support/archives.js';
import { digest, failure, filesIn, inProcess, noise, pathToSupply, quiet, useSandbox } from './support/sandbox.js';
import { serve, together, whole } from './support/servers.js';

const sandbox = useSandbox();
const pets = [{ name: 'top/' }, { name: 'top/cat/1.txt', data: 'meow' }, { name: 'top/dög 犬.txt', data: 'woof' }];
const petFiles = ['cat/1.txt', 'dög 犬.txt'];
const hasLinks = process.platform !== 'win32';

function unpack(bytes, options = {}, name = 'pets.tgz') {
  writeFileSync(join(sandbox.folder, name), bytes);
  return untarData(join(sandbox.folder, name), { ...quiet, ...options });
}

async function refusal(bytes, code, options = {}) {
  const { message } = await failure(unpack(bytes, options), code);
  expect(message).toContain(join(sandbox.folder, 'pets.tgz'));
  expect(filesIn(sandbox.folder)).toEqual(['pets.tgz']);
  return message;
}

describe.each(Object.entries({ tar, tgz, zip }))('%s', (extension, pack) => {
  test("a single top folder becomes the result, under the archive's name", async () => {
    const folder = await unpack(pack(pets), {}, `pets.${extension}`);
    expect(basename(folder)).toBe('pets');
    expect(filesIn(folder)).toEqual(petFiles);
    expect(readFileSync(join(folder, 'cat/1.txt'), 'utf8')).toBe('meow');
    expect(readdirSync(dirname(folder))).toEqual(['pets']);
  });

  test.each([
    ['a/1 b/2', 'a/1 b/2'],
    ['only.csv', 'only.csv'],
    ['./ ./top/1 ./top/..2', '..2 1'],
    ['._top top/1 __MACOSX/top/._1 .DS_Store', '1'],
  ])('%s gives %s', async (names, files) => {
    expect(filesIn(await unpack(pack(names.split(' ').map((name) => ({ name })))))).toEqual(files.split(' '));
  });

  test('large files arrive whole, and the last of a name wins', async () => {
    const data = noise(700_000);
    const folder = await unpack(
      pack([
        { name: 'a', data: 'old' },
        { name: 'a', data },
        { name: 'b', data },
      ]),
    );
    for (const name of 'ab') expect(readFileSync(join(folder, name)).equals(data)).toBe(true);
  });

  test.each(['../out', 'top/../../out', '../../../../out', '..\\out', 'C:/out', 'C:out', '$SANDBOX/out'])(
    'the entry %s is refused',
    async (name) => {
      const archive = pack([...pets, { name: name.replace('$SANDBOX', sandbox.folder), data: 'x' }]);
      expect(await refusal(archive, 'UNSAFE_ARCHIVE')).toMatch(/out".*outside the folder/);
    },
  );

  test.each(['../..', '..', '../other', 'cat/../../..', '$SANDBOX'])('a link to %s is refused', async (target) => {
    const archive = pack([...pets, { name: 'top/link', symlink: target.replace('$SANDBOX', sandbox.folder) }]);
    expect(await refusal(archive, 'UNSAFE_ARCHIVE')).toContain('top/link');
  });

  test('nothing is written through a link', async () => {
    await refusal(pack([{ name: 'link', symlink: sandbox.folder }, { name: 'link/out' }]), 'UNSAFE_ARCHIVE');
    await refusal(
      pack([{ name: 'a/here', symlink: '..' }, { name: 'a/here/up', symlink: '../..' }, { name: 'b' }]),
      'BAD_ARCHIVE',
    );
  });

  test.runIf(hasLinks)('links inside work, and a chain of them cannot climb out', async () => {
    const links = { 'top/cat/up': '..', 'top/same': '../top/cat/1.txt', 'top/chain': 'cat/up/..' };
    const folder = await unpack(
      pack([...pets, ...Object.entries(links).map(([name, symlink]) => ({ name, symlink }))]),
    );
    expect(readFileSync(join(folder, 'cat/up/same'), 'utf8')).toBe('meow');
    expect(readlinkSync(join(folder, 'chain'))).toBe('cat');
  });

  test('the limits hold exactly, and name their option', async () => {
    expect(await refusal(pack(pets), 'TOO_LARGE', { maxUnpackedBytes: 7 })).toContain('maxUnpackedBytes');
    expect(await refusal(pack(pets), 'TOO_LARGE', { maxEntries: 2 })).toContain('maxEntries');
    expect(filesIn(await unpack(pack(pets), { maxUnpackedBytes: 8, maxEntries: 3 }))).toEqual(petFiles);
  });

  test('a truncated archive leaves no folder', async () => {
    const archive = pack([...pets, { name: 'top/big', data: noise(5000) }]);
    for (const length of [3, 512, 1536, 4000, archive.length - 1030])
      await refusal(archive.subarray(0, length), 'BAD_ARCHIVE');
  });

  test('a file where a folder is needed is an error', async () => {
    await refusal(pack([{ name: 'a' }, { name: 'a/b' }]), 'BAD_ARCHIVE');
    await refusal(pack([{ name: 'a/b' }, { name: 'a' }]), 'BAD_ARCHIVE');
  });

  test('a mutated archive unpacks, or gives a HubError', async () => {
    let run = 0;
    const archive = pack(pets);
    const property = fc.asyncProperty(fc.nat(archive.length - 1), fc.nat(255), (at, byte) =>
      unpack(archive.with(at, byte), {}, `${run++}.${extension}`).then(
        (folder) => folder.startsWith(sandbox.cache),
        (error) => error instanceof HubError && error.code.includes('ARCHIVE'),
      ),
    );
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });
});

describe('what only one format has', () => {
  test('tar: hard links work inside, and are refused to the outside', async () => {
    const link = (target) => tar([...pets, { name: 'top/again', type: 'Link', target }]);
    await refusal(link('../../../../pets.tgz'), 'UNSAFE_ARCHIVE');
    await refusal(link(join(sandbox.folder, 'pets.tgz')), 'UNSAFE_ARCHIVE');
    await refusal(link('top/none'), 'BAD_ARCHIVE');
    expect(readFileSync(join(await unpack(link('top/cat/1.txt')), 'again'), 'utf8')).toBe('meow');
  });

  test.each(['FIFO', 'CharacterDevice'] as const)('tar: a %s is refused', async (type) => {
    expect(await refusal(tar([{ name: 'odd', type }]), 'UNSAFE_ARCHIVE')).toContain(type);
  });

  test.runIf(hasLinks)('tar: modes are not kept', async () => {
    expect(statSync(join(await unpack(tar(pets)), 'cat/1.txt')).mode & 0o4700).toBe(0o600);
  });

  test('tar: long names survive', async () => {
    const name = `${'long-'.repeat(40)}é.txt`;
    writeFileSync(join(sandbox.folder, name), 'x');
    const file = join(sandbox.folder, 'long.tar.gz');
    await create({ file, gzip: true, cwd: sandbox.folder }, [name]);
    const folder = await untarData(pathToFileURL(file).href, quiet);
    expect([basename(folder), ...filesIn(folder)]).toEqual(['long', name]);
  });

  test('tgz: a wrong checksum, a bomb after the end, and gzip of something else', async () => {
    const archive = tgz(pets);
    archive[archive.length - 6] ^= 1;
    await refusal(archive, 'BAD_ARCHIVE');
    await refusal(gzipSync(Buffer.concat([tar(pets), Buffer.alloc(5e6)])), 'TOO_LARGE', { maxUnpackedBytes: 1e6 });
    await refusal(gzipSync('a,b\n1,2\n'), 'BAD_ARCHIVE');
  });

  test('zip: a changed byte, a false size and a password are noticed', async () => {
    const archive = zip(pets);
    archive.write('purr', archive.indexOf('meow'));
    expect(await refusal(archive, 'BAD_ARCHIVE')).toContain('checksum of "top/cat/1.txt"');
    await refusal(zip([{ name: 'a', data: Buffer.alloc(1e6), claimedSize: 10 }]), 'BAD_ARCHIVE');
    expect(await refusal(zip([{ name: 'a', data: 'x', flags: 1 }]), 'BAD_ARCHIVE')).toContain('encrypted');
  });

  test('zip: a zip64 offset past any file is an error, and no crash', async () => {
    const archive = zip(pets);
    const locator = Buffer.from('504b0607' + '00000000' + 'ffffffffffffff7f' + '01000000', 'hex');
    const damaged = Buffer.concat([archive.subarray(0, -22), locator, archive.subarray(-22)]);
    expect(await refusal(damaged, 'BAD_ARCHIVE')).toContain('past its own end');
  });

  test("zip: Windows' backslashes separate folders", async () => {
    expect(filesIn(await unpack(zip([{ name: 'top\\cat\\1.txt' }])))).toEqual(['cat/1.txt']);
  });
});

describe('sources', () => {
  const archive = tgz(pets);

  test('an unpacked folder needs neither network nor archive, and keeps what was added to it', async () => {
    const server = await serve(whole(archive));
    const source = { url: `${server.url}/pets.tgz`, size: archive.length, prefixMd5: digest('md5', archive) };
    const folder = await untarData(source, quiet);
    writeFileSync(join(folder, 'mine'), '');
    await server.close();
    rmSync(join(sandbox.cache, 'downloads'), { recursive: true });
    expect(await untarData(source, quiet)).toBe(folder);
    expect(filesIn(folder)).toEqual([...petFiles, 'mine']);
  });

  test('checks apply even if the same address was unpacked without them', async () => {
    const url = `${(await serve(whole(archive))).url}/pets.tgz`;
    const md5 = digest('md5', 'other');
    await untarData(url, quiet);
    await failure(untarData({ url, md5 }, quiet), 'CHECKSUM_MISMATCH');
    await failure(untarData({ url, md5 }, { ...quiet, md5: undefined }), 'CHECKSUM_MISMATCH');
    await failure(unpack(archive, { md5 }), 'CHECKSUM_MISMATCH');
  });

  test('with no network, an archive put where the error says is unpacked', async () => {
    const server = await serve(whole(archive));
    await server.close();
    const path = pathToSupply(await failure(untarData(`${server.url}/pets.tgz`, quiet), 'UNREACHABLE'));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, archive);
    expect(filesIn(await untarData(`${server.url}/pets.tgz`, quiet))).toEqual(petFiles);
  });

  test('two processes at once both get the whole folder', async () => {
    const many = tar(Array.from({ length: 500 }, (_, i) => ({ name: `top/${i}`, data: `${i}` })));
    const script = `
      const folder = await hub.untarData('${(await serve(together(many, 2))).url}/many.tar');
      console.log(JSON.stringify([folder, (await import('node:fs')).readdirSync(folder).length]));`;
    const runs = await Promise.all([inProcess(script), inProcess(script)]);
    const [first, second] = runs.map(({ stdout }) => JSON.parse(stdout));
    expect([first[1], second]).toEqual([500, first]);
    expect(readdirSync(dirname(first[0]))).toEqual(['many']);
  });

  test('a local archive that has changed is unpacked again', async () => {
    await unpack(archive);
    expect(filesIn(await unpack(tgz([{ name: 'new' }])))).toEqual(['new']);
  });

  test('an abort leaves no folder', async () => {
    const controller = new AbortController();
    const unpacking = unpack(archive, { signal: controller.signal });
    controller.abort('enough');
    await expect(unpacking).rejects.toBe('enough');
    expect(filesIn(sandbox.cache)).toEqual([]);
  });

  test('what is no archive is named', async () => {
    expect(await refusal('', 'BAD_ARCHIVE')).toContain('empty');
    expect(await refusal('<html>', 'BAD_ARCHIVE')).toContain('HTML page');
    expect(await refusal('BZh91AY&SY', 'BAD_ARCHIVE')).toContain('bzip2');
    await failure(untarData(join(sandbox.folder, 'none.tgz')), 'FILE_NOT_FOUND');
    await failure(untarData(sandbox.folder), 'FILE_SYSTEM');
    await failure(untarData(URLs.misspelt), 'BAD_OPTION');
  });

  test("URLs has fastai's names in camelCase, each with an HTTPS archive", () => {
    expect(Object.keys(URLs)).toEqual(expect.arrayContaining(['pets', 'mnistTiny', 'imdbSample', 'wt103Fwd']));
    for (const { url, size, prefixMd5 } of Object.values(URLs)) {
      expect(url).toMatch(/^https:\/\/.+\.(tgz|zip)$/);
      if (size !== undefined) expect(prefixMd5).toMatch(/^[0-9a-f]{32}$/);
    }
  });
});
