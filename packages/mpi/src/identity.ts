import type { PluginIdentity } from '@onecycle/core';
import manifest from '../package.json' with { type: 'json' };

export const identity: PluginIdentity = { name: manifest.name, version: manifest.version };
