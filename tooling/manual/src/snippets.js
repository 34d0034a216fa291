// Turns the snippets of a page into modules. docs/architecture.md gives the rules, for those who write pages.
import { posix } from 'node:path';
import ts from 'typescript';

const LANGUAGES = ['ts', 'typescript', 'js', 'javascript'];
const HIDDEN = /^<!-- given\b([^]*)-->$/;

/** Each is `{ code, line, file }`, where `line` is that of its code's start, and `file` a name that others may import. */
export function snippetsOf({ nodes }) {
  return nodes.flatMap(({ type, lang, meta, value, position: { start } }) => {
    const hidden = type === 'html' && HIDDEN.exec(value)?.[1];
    if (type === 'code' && lang === 'json' && meta) return { code: value, line: start.line + 1, file: meta };
    if (!hidden && !(type === 'code' && LANGUAGES.includes(lang))) return [];
    const [code, line] = hidden ? [hidden, start.line] : [value, start.line + 1];
    return { code, line, file: /^\s*\/\/ ([\w./-]+\.m?ts)\n/.exec(code)?.[1] ?? `line-${line}.ts` };
  });
}

const descendants = (node) => [node, ...node.getChildren().flatMap(descendants)];

const boundBy = (name) =>
  ts.isIdentifier(name) ? [name.text] : name.elements.flatMap((element) => (element.name ? boundBy(element.name) : []));

function declaredBy(statement) {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => boundBy(name));
  if (!ts.isImportDeclaration(statement)) return statement.name ? [statement.name.text] : [];
  const { name, namedBindings } = statement.importClause ?? {};
  const bindings = namedBindings?.elements ?? [namedBindings];
  return [name, ...bindings.map((binding) => binding?.name)].flatMap((each) => each?.text ?? []);
}

const isExported = ({ modifiers }) => modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);

function specifierOf(from, to) {
  return `./${posix.relative(posix.dirname(from), to)}`.replace(/ts$/, 'js');
}

/**
 * A module takes each name that it does not declare from the last snippet before it that does, or else from the package
 * that `exporters` has for it. Those imports, and its exports, follow the code, which so keeps its lines.
 */
export function modulesOf(snippets, exporters) {
  const declarers = new Map();
  return snippets.map((snippet) => {
    const { code, file } = snippet;
    if (file.endsWith('.json')) return { ...snippet, text: code };
    const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
    const declared = new Set(source.statements.flatMap(declaredBy));
    const words = new Set(descendants(source).flatMap((node) => (ts.isIdentifier(node) ? node.text : [])));
    const imports = [...words].flatMap((name) => {
      const from = declarers.has(name) ? specifierOf(file, declarers.get(name)) : exporters.get(name);
      return declared.has(name) || !from ? [] : `import { ${name} } from '${from}';`;
    });
    const exports = new Set(source.statements.filter((each) => !isExported(each)).flatMap(declaredBy));
    for (const name of declared) declarers.set(name, file);
    return { ...snippet, text: [code, ';', ...imports, `export { ${[...exports].join(', ')} };`].join('\n') };
  });
}

/** The lines of a snippet, from 0, that would switch the checker off. */
export function evasionsIn({ code, file }) {
  if (file.endsWith('.json')) return [];
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
  const anys = descendants(source).filter(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
  const places = [...anys.map(({ end }) => end), ...[...code.matchAll(/@ts-/g)].map(({ index }) => index)];
  return places.map((place) => source.getLineAndCharacterOfPosition(place).line);
}
