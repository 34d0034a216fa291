import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { getImageFiles } from '../src/index.js';
import { captureNotices, folderWith } from './helpers.js';

const emptyFiles = (names) => folderWith(Object.fromEntries(names.map((name) => [name, ''])));
const listed = async (folder, options) => (await getImageFiles(folder, options)).map((path) => relative(folder, path));

test('extensions match in any case, and hidden files and folders are skipped', async () => {
  const junk = [
    '.DS_Store',
    'cat/._a.JPG',
    '__MACOSX/cat/a.jpg',
    'cat/.ipynb_checkpoints/a.jpg',
    'cat/Thumbs.db',
    'notes.txt',
  ];
  expect(await listed(emptyFiles([...junk, 'cat/a.JPG', 'cat/b.Jpeg', 'c.png']))).toEqual([
    'c.png',
    'cat/a.JPG',
    'cat/b.Jpeg',
  ]);
});

test('the order depends on neither the locale, nor the order of creation, nor how accents are stored', async () => {
  const names = ['10.jpg', '9.jpg', 'B.jpg', 'a-b/1.jpg', 'a/1.jpg', 'z.jpg', 'é.jpg'];
  expect(await listed(emptyFiles(names.toReversed()))).toEqual(names);
  expect(
    (await listed(emptyFiles(names.map((name) => name.normalize('NFD'))))).map((name) => name.normalize()),
  ).toEqual(names);
});

test('recurse, folders and exclude narrow the search', async () => {
  const folder = emptyFiles(['top.jpg', 'a/1.jpg', 'a/unsup/2.jpg', 'b/3.jpg']);
  expect(await listed(folder, { recurse: false })).toEqual(['top.jpg']);
  expect(await listed(folder, { folders: ['a'], exclude: ['unsup'] })).toEqual(['a/1.jpg']);
});

test('links are followed, but not in circles', async () => {
  const notices = captureNotices();
  const folder = emptyFiles(['a/1.jpg']);
  symlinkSync(emptyFiles(['2.jpg']), join(folder, 'b'));
  symlinkSync(folder, join(folder, 'a/up'));
  expect(await listed(folder)).toEqual(['a/1.jpg', 'b/2.jpg']);
  expect(notices).toEqual([expect.stringContaining('a/up')]);
});

test('when nothing matches, the error lists the extensions seen', async () => {
  const folder = emptyFiles(['a.CR2', 'b/c.dcm', 'README']);
  await expect(getImageFiles(folder)).rejects.toThrow(
    /has no images. Its files have the extensions "\(none\)", ".cr2", ".dcm"/,
  );
  await expect(getImageFiles(join(folder, 'gone'))).rejects.toThrow(/gone" does not exist/);
  await expect(getImageFiles(join(folder, 'README'))).rejects.toThrow(/is a file/);
});
