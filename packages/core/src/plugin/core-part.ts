import manifest from '../../package.json' with { type: 'json' };
import type { Part, PluginIdentity } from './part.js';

export const coreIdentity: PluginIdentity = { name: manifest.name, version: manifest.version };

export function corePart<Product, Config extends object>(
  id: string,
  build: (config: Config, children: readonly unknown[]) => Product,
): Part<Product, Config> {
  return { plugin: coreIdentity, id, version: 1, build };
}
