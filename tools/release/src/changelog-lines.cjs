// Changesets loads this to word the changelog. Each changeset is one item, with no commit id.
exports.getReleaseLine = ({ summary }) => `- ${summary.replaceAll('\n', '\n  ')}`;
exports.getDependencyReleaseLine = () => '';
