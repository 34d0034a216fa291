import ts from 'typescript';

/** Unexported types that a user never has to name: they abbreviate others, or describe values that the user has already. */
const HELPERS = {
  core: ['AsyncHook', 'SyncHook', 'With', 'InEpoch', 'InBatch', 'InTrainingBatch', 'ItemOf'],
  // Only in a constructor that is not public.
  interpret: ['Findings'],
  mpi: ['Task'],
  testing: ['Core', 'Learner', 'Plugin_2', 'Savable', 'Step'],
  text: ['RuleName', 'TableSource', 'TextSettings', 'WindowEncoder'],
};

function linesWithAny(code) {
  const file = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest);
  const lines = [];
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) lines.push(file.getLineAndCharacterOfPosition(node.end).line);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return lines.map((line) => code.split('\n')[line].trim());
}

const typesNamedIn = (node) => [
  ...(ts.isTypeReferenceNode(node) ? [node.typeName.getText().split('.')[0]] : []),
  ...node.getChildren().flatMap(typesNamedIn),
];

/** The unexported types that a user would have to name. `typeof`, `extends` and the inside of an alias leave nothing to name. */
function neededAmong(unexported, code) {
  const file = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true);
  const hidden = typesNamedIn(file).filter((name) => unexported.includes(name));
  const signatures = file.statements.filter(
    (each) => !ts.isTypeAliasDeclaration(each) && !hidden.includes(each.name?.text),
  );
  return [...new Set(signatures.flatMap(typesNamedIn))].filter((name) => hidden.includes(name));
}

/** Each `any` in a public type, and each type that a public signature needs and its package does not export. */
export function typeProblems(apis) {
  return apis.flatMap(({ id, specifier, code, unexported }) => {
    const members = apis.filter((other) => other.id === id).flatMap((other) => other.members);
    const isAvailable = (name) =>
      HELPERS[id]?.includes(name) || members.some(({ displayName, isExported }) => isExported && displayName === name);
    return [
      ...neededAmong(unexported, code)
        .filter((name) => !isAvailable(name))
        .map(
          (name) =>
            `${specifier}: a public signature needs the type ${name}. Export it, or take it out of the signature.`,
        ),
      ...linesWithAny(code).map((line) => `${specifier}: a public type has any: ${line}`),
    ];
  });
}
