// pnpm's hook for the manifests that it packs. `packing.js` turns it on, and says what it needs in a variable.
const { platformPackages, tarballs } = JSON.parse(process.env.ONECYCLE_PACKING);

const ours = (dependencies = {}) => Object.keys(dependencies).filter((name) => name.startsWith('@onecycle/'));

/** No registry is asked for a tarball's siblings, since a stranger may hold their names there. */
function nameByPath(manifest) {
  for (const name of ours(manifest.peerDependencies)) {
    if (!manifest.peerDependenciesMeta?.[name]?.optional)
      manifest.dependencies = { ...manifest.dependencies, [name]: '' };
    delete manifest.peerDependencies[name];
    delete manifest.peerDependenciesMeta?.[name];
  }
  for (const dependencies of [manifest.dependencies, manifest.optionalDependencies]) {
    for (const name of ours(dependencies)) dependencies[name] = `file:${tarballs[name]}`;
  }
}

function beforePacking(manifest) {
  delete manifest.devDependencies;
  if (manifest.name === '@onecycle/engine-cpu') manifest.optionalDependencies = { ...platformPackages };
  // The workspace's ranges are open, or changesets would make a minor release of core a major one of each plugin.
  for (const name of ours(manifest.peerDependencies)) manifest.peerDependencies[name] = `^${manifest.version}`;
  if (tarballs) nameByPath(manifest);
  return manifest;
}

module.exports = { hooks: { beforePacking } };
