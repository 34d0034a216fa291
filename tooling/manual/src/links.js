import GithubSlugger from 'github-slugger';
import { toString } from 'mdast-util-to-string';
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../../release/workspace.js';

function anchorsOf({ nodes }) {
  const slugger = new GithubSlugger();
  return new Set(nodes.filter(({ type }) => type === 'heading').map((heading) => slugger.slug(toString(heading))));
}

/** Relative links that lead to no file, or to no heading of it. */
export function brokenLinks(pages) {
  const anchors = new Map(pages.map((page) => [page.path, anchorsOf(page)]));
  return pages.flatMap(({ path, nodes }) =>
    nodes
      .filter(({ url }) => url !== undefined && !/^[a-z]+:/.test(url))
      .flatMap(({ url, position }) => {
        const [file, anchor] = decodeURI(url).split('#');
        const target = file === '' ? path : posix.join(posix.dirname(path), file);
        const place = `${path}:${position.start.line}`;
        if (!anchors.has(target) && !existsSync(join(root, target))) return `${place}: there is no file ${target}.`;
        if (anchor !== undefined && !anchors.get(target)?.has(anchor))
          return `${place}: ${target} has no heading #${anchor}.`;
        return [];
      }),
  );
}
