import { join } from 'node:path';

/** Those of a user's strict project, as tsconfig.json gives them. */
export const compilerOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'ESNext.Disposable', 'DOM'],
  types: ['node'],
  typeRoots: [join(import.meta.dirname, '../node_modules/@types')],
  module: 'NodeNext',
  resolveJsonModule: true,
  strict: true,
  skipLibCheck: true,
};
