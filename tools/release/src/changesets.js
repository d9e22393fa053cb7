// Changesets is shown one package, the root. So there is one version and one changelog.
import applyReleasePlan from '@changesets/apply-release-plan';
import assembleReleasePlan from '@changesets/assemble-release-plan';
import { defaultConfig } from '@changesets/config';
import readChangesets from '@changesets/read';
import { fileURLToPath } from 'node:url';
import { repository } from '../../commands.mjs';
import { readManifest } from './packages.js';

const config = {
  ...defaultConfig,
  changelog: [fileURLToPath(new URL('changelog-lines.cjs', import.meta.url)), null],
};

/**
 * Returns the `version` to release. If there are changesets, `apply()` writes that version and their
 * changelog, and deletes them. If there are none, the version is the current one.
 */
export async function planVersion() {
  const root = { dir: repository, packageJson: readManifest(repository) };
  const packages = { tool: 'root', root, packages: [root] };
  const { name, version } = root.packageJson;

  const changesets = await readChangesets(repository);
  const wrong = changesets.find(
    ({ releases }) =>
      releases.length !== 1 || releases[0].name !== name || releases[0].type === 'none',
  );
  if (wrong) {
    throw new Error(
      `All packages share one version, so the header of .changeset/${wrong.id}.md must be the one line "${name}: patch", "${name}: minor" or "${name}: major".`,
    );
  }
  if (changesets.length === 0) return { version };

  const plan = assembleReleasePlan(changesets, packages, config, undefined);
  return {
    version: plan.releases[0].newVersion,
    apply: () => applyReleasePlan(plan, packages, config),
  };
}
