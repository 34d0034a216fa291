import { join } from 'node:path';
import { publishedPackages } from '../../release/workspace.js';

/** What users can import: `@onecycle/core/folders` has the `id` `core` and the `name` `core-folders`. */
export function entryPoints() {
  return publishedPackages().flatMap(({ id, folder, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([, { types }]) => types)
      .map(([subpath, { types }]) => ({
        id,
        name: id + subpath.slice(1).replaceAll('/', '-'),
        specifier: manifest.name + subpath.slice(1),
        description: manifest.description,
        folder,
        types: join(folder, types),
      })),
  );
}
