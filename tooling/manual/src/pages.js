import { fromMarkdown } from 'mdast-util-from-markdown';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../../release/workspace.js';

const flattened = (node) => [node, ...(node.children ?? []).flatMap(flattened)];

/** A page's path in the repository, and all of its Markdown nodes in order. */
export const parsePage = (path, text) => ({ path, nodes: flattened(fromMarkdown(text)) });

/** The README, the manual, and the READMEs of packages and examples. */
export function readPages() {
  const listed = run('git', ['ls-files', '--cached', '--others', '--exclude-standard', '*README.md', 'docs/*.md']);
  return listed
    .trim()
    .split('\n')
    .map((path) => parsePage(path, readFileSync(join(root, path), 'utf8')));
}
