// Preloaded, it makes this a machine where the addon was never built.
require.extensions['.node'] = (_, path) => {
  throw Object.assign(new Error(`Cannot find ${path}`), { code: 'MODULE_NOT_FOUND' });
};
