/** The packages from top to bottom. Each may import only from the layers below its own. */
const layers = [
  ['cli', 'testing'],
  ['vision', 'text', 'tabular', 'interpret', 'callbacks', 'mpi'],
  ['core'],
  ['engine-cpu', 'engine-tensorflow', 'engine-wasm'],
  ['ops', 'table', 'hub', 'plot'],
];

const escaped = (pattern) => pattern.replaceAll('/', String.raw`\u002F`);

function restrictions(name, depth) {
  const notBelow = layers.slice(0, depth + 1).flat();
  const others = layers.flat().filter((other) => other !== name);
  return [
    {
      regex: `^@onecycle/(${notBelow.join('|')})(/|$)`,
      message: `${name} may import only from the layers below it; see docs/architecture.md.`,
    },
    {
      regex: `^(\\.\\./)+(packages/)?(${others.join('|')})/(src|dist)/`,
      message: 'Import another package by its name, so that only its public exports are used.',
    },
  ];
}

/** ESLint blocks that hold the layering, for static and dynamic imports. */
export const layerRules = layers.flatMap((names, depth) =>
  names.map((name) => {
    const patterns = restrictions(name, depth);
    const dynamicImports = patterns.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${escaped(regex)}/]`,
      message,
    }));
    return {
      files: [`packages/${name}/src/**/*.ts`],
      rules: {
        'no-restricted-imports': ['error', { patterns }],
        'no-restricted-syntax': ['error', ...dynamicImports],
      },
    };
  }),
);
