import type { PluginIdentity } from '@onecycle/core';
import manifest from '../package.json' with { type: 'json' };

/** Exports carry this, so that whoever lacks the plugin is told what to install. */
export const identity: PluginIdentity = { name: manifest.name, version: manifest.version };
