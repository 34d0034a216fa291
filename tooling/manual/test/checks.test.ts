// Each check is shown a planted fault.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { write, writeJson } from '../../release/workspace.js';
import { extract } from '../src/extract.js';
import { generatedFiles, outdated } from '../src/generated.js';
import { brokenLinks } from '../src/links.js';
import { parsePage } from '../src/pages.js';
import { typeProblems } from '../src/public-types.js';
import { snippetErrors } from '../src/typecheck.js';

const page = (path, ...lines) => parsePage(path, lines.join('\n'));
const snippet = (code) => ['```ts', code, '```'].join('\n');

test('a link to a missing file or heading is reported by its line', () => {
  const pages = [
    page('docs/a.md', '# The `first` page', '[fine](b.md#twice-1) [fine](#the-first-page)', '[bad](b.md#thrice)'),
    page('docs/b.md', '# Twice', '# Twice', '[fine](../LICENSE) [fine](https://example.com) ![bad](c.png)'),
  ];
  expect(brokenLinks(pages)).toEqual([
    'docs/a.md:3: docs/b.md has no heading #thrice.',
    'docs/b.md:3: there is no file docs/c.png.',
  ]);
});

test('snippets get their context from their own page, and their errors are reported by its lines', () => {
  const pages = [
    page(
      'docs/a.md',
      '<!-- given declare const seed: number; -->',
      snippet('const random = new Random(seed);'),
      snippet('random.integer(3);\nrandom.integer("3");'),
      snippet('const loose: any = 1;'),
    ),
    page('docs/b.md', snippet('random.integer(3);')),
    page('docs/tutorial-c.md', snippet('new Random(1);')),
  ];
  expect(snippetErrors(pages, new Map([['Random', '@onecycle/core']]))).toEqual([
    expect.stringMatching(/^docs\/a.md:10: A snippet may not use any/),
    expect.stringMatching(/^docs\/a.md:7: Argument of type 'string'/),
    expect.stringMatching(/^docs\/b.md:2: Cannot find name 'random'/),
    expect.stringMatching(/^docs\/tutorial-c.md:2: Cannot find name 'Random'/),
  ]);
});

test('a hidden type, an any and a changed signature are each reported', () => {
  const build = join(import.meta.dirname, '../build');
  mkdirSync(build, { recursive: true });
  const folder = mkdtempSync(join(build, 'package-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const types = join(folder, 'index.d.ts');
  writeJson(join(folder, 'package.json'), { name: '@onecycle/a', version: '1.0.0', type: 'module' });
  write(types, 'interface Hidden {}\n/** Takes any `x`. */\nexport declare function f(x: Hidden): any;\nexport {};');

  const apis = extract([{ id: 'a', name: 'a', specifier: '@onecycle/a', description: 'A', folder, types }]);
  expect(typeProblems(apis)).toEqual([expect.stringContaining('Hidden'), expect.stringContaining('has any')]);
  const files = generatedFiles(apis);
  expect(files.get('docs/reference/a.md')).toContain('function f(x: Hidden): any\n```\n\nTakes any `x`.');
  expect(outdated(files, files)).toEqual([]);
  const earlier = new Map([...files].map(([path, text]) => [path, text.replace('x: Hidden', 'x?: Hidden')]));
  expect(outdated(files, earlier)).toEqual([
    expect.stringMatching(/- export function f\(x\?: Hidden.*\n\+ export function f\(x: Hidden[^]*breaks users/),
    expect.stringContaining('docs/reference/a.md is out of date'),
  ]);
});
