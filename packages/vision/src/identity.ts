import type { Part, PluginIdentity } from '@onecycle/core';
import manifest from '../package.json' with { type: 'json' };

export const identity: PluginIdentity = { name: manifest.name, version: manifest.version };

export function visionPart<Product, Config extends object>(
  id: string,
  build: (config: Config, children: readonly unknown[]) => Product,
): Part<Product, Config> {
  return { plugin: identity, id, version: 1, build };
}
