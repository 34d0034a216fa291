// The files that are made from the code, and committed.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, write } from '../../release/workspace.js';
import { referencePages } from './reference.js';

export const REPORTS = 'tooling/manual/api-reports';
export const REFERENCE = 'docs/reference';

/** The text that each should have, by its path in the repository. */
export function generatedFiles(apis) {
  return new Map([
    ...apis.map(({ name, report }) => [`${REPORTS}/${name}.api.md`, report]),
    ...[...referencePages(apis)].map(([name, page]) => [`${REFERENCE}/${name}`, page]),
  ]);
}

function committedFiles() {
  const paths = [REPORTS, REFERENCE]
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`));
  return new Map(paths.map((path) => [path, readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')]));
}

export function writeGenerated(files) {
  for (const path of committedFiles().keys()) if (!files.has(path)) rmSync(join(root, path));
  for (const [path, text] of files) write(join(root, path), text);
}

/** The lines of `text` that `other` has fewer of. */
function linesBeyond(text, other) {
  const rest = other.split('\n');
  return text.split('\n').filter((line) => {
    const at = rest.indexOf(line);
    if (at >= 0) rest.splice(at, 1);
    return at < 0 && line !== '' && !line.trim().startsWith('//');
  });
}

export function outdated(files, committed = committedFiles()) {
  return [...new Set([...files.keys(), ...committed.keys()])].flatMap((path) => {
    const [is, was] = [files.get(path) ?? '', committed.get(path) ?? ''];
    if (is === was) return [];
    if (path.startsWith(REFERENCE)) return `${path} is out of date. Run npm run api, and commit it.`;
    return [
      `${path} differs from the code:`,
      ...linesBeyond(was, is).map((line) => `- ${line}`),
      ...linesBeyond(is, was).map((line) => `+ ${line}`),
      'Removing or changing a line breaks users, and a new one is promised for good.',
      'If you mean it, run npm run api, and commit the report with a changeset.',
    ].join('\n');
  });
}
