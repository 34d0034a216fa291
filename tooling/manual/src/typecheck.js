// Type-checks the snippets of all pages against the built packages, in one run of the compiler.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root, write } from '../../release/workspace.js';
import { compilerOptions } from './compiler-options.js';
import { evasionsIn, modulesOf, snippetsOf } from './snippets.js';

/** Within this package, so that the modules find its dependencies. */
const BUILD = join(import.meta.dirname, '../build');
/** Whose exports a snippet may use without importing them. Of two with one name, the first counts. */
const IMPLIED = ['core', 'vision', 'text', 'tabular', 'interpret', 'callbacks', 'hub', 'mpi'];
/** Pages that a newcomer copies from, and where nothing is implied. */
const COPIED = /^(README\.md|docs\/tutorial-)/;

const { options } = ts.convertCompilerOptionsFromJson(
  {
    ...compilerOptions,
    // The names that an install from git gives the packages.
    paths: { 'onecycle/*': [join(root, 'packages/*/dist/index.d.ts')] },
  },
  root,
);

/** The package to import each implied name from. */
export function exportersOf(apis) {
  const implied = IMPLIED.map((id) => apis.find(({ name }) => name === id));
  const pairs = implied.flatMap(({ members, handedOn, aliases, specifier }) =>
    [
      ...members.flatMap(({ displayName, isExported }) => (isExported ? displayName : [])),
      ...handedOn,
      ...aliases.map(({ name }) => name),
    ].map((name) => [name, specifier]),
  );
  return new Map(pairs.reverse());
}

function errorsOf(modules) {
  const program = ts.createProgram([...modules.keys()], options);
  const general = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  const textOf = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n');
  const own = [...modules].flatMap(([path, { page, line, code }]) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const within = file.getLineAndCharacterOfPosition(Math.min(error.start, code.length)).line;
      return `${page}:${line + within}: ${textOf(error)}`;
    });
  });
  return [...general.map(textOf), ...own];
}

export function snippetErrors(pages, exporters) {
  mkdirSync(BUILD, { recursive: true });
  const scratch = mkdtempSync(join(BUILD, 'snippets-'));
  try {
    const modules = new Map();
    for (const page of pages)
      for (const module of modulesOf(snippetsOf(page), COPIED.test(page.path) ? new Map() : exporters)) {
        const path = join(scratch, page.path, module.file);
        if (modules.has(path)) throw new Error(`${page.path} has two snippets named ${module.file}.`);
        modules.set(path, { ...module, page: page.path });
        write(path, module.text);
      }
    const evasions = [...modules.values()].flatMap((module) =>
      evasionsIn(module).map(
        (within) => `${module.page}:${module.line + within}: A snippet may not use any or a @ts- comment.`,
      ),
    );
    return [...evasions, ...errorsOf(modules)];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
