// Writes a tarball of each package, for installing with no registry.
//
//   npm run tarballs [-- FOLDER]   By default, build/tarballs. They name each other by path, so they stay there.
import { join, resolve } from 'node:path';
import { pack } from './packing.js';
import { root } from './workspace.js';

const [folder = join(root, 'build/tarballs')] = process.argv.slice(2);
const tarballs = await pack(resolve(folder), { standalone: true });
console.log(Object.values(tarballs).join('\n'));
