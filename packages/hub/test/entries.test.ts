import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as hub from '../src/index.js';
import * as safetensors from '../src/safetensors/index.js';

/** The packages and built-ins that importing a built file loads. */
function loadedBy(file: URL, seen = new Set<string>()): string[] {
  if (seen.has(file.href)) return [];
  seen.add(file.href);
  const { statements } = ts.createSourceFile(file.href, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return statements
    .flatMap((statement) => statement.moduleSpecifier?.text ?? [])
    .flatMap((name) => (name.startsWith('.') ? loadedBy(new URL(name, file), seen) : [name]));
}

test('the safetensors entry imports nothing that a browser lacks', () => {
  expect(loadedBy(new URL('../dist/safetensors/index.js', import.meta.url))).toEqual([]);
});

test('the main entry loads no dependency until it is used', () => {
  const loaded = loadedBy(new URL('../dist/index.js', import.meta.url));
  expect(loaded).toContain('node:path');
  expect(loaded.filter((name) => !name.startsWith('node:'))).toEqual([]);
});

test('the exports are the documented ones', () => {
  const shared = ['HubError', 'decodeSafetensors', 'encodeSafetensors'];
  const nodeOnly = ['URLs', 'download', 'hubFile', 'readSafetensors', 'untarData', 'writeSafetensors'];
  const pickles = ['readPickle', 'readTorchFile', 'readTorchWeights'];
  expect(Object.keys(safetensors).sort()).toEqual(shared);
  expect(Object.keys(hub).sort()).toEqual([...shared, ...nodeOnly, ...pickles].sort());
  expect(hub.HubError).toBe(safetensors.HubError);
});
