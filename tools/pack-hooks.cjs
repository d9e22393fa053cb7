// pnpm's hooks while packing. A tarball's manifest must not name this workspace's private packages or tools.
exports.hooks = {
  beforePacking(manifest) {
    delete manifest.devDependencies;
    delete manifest.scripts;
    return manifest;
  },
};
