// `npm run release`. docs/contributing/releasing.md describes the steps and the options.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { install, repository } from '../../commands.mjs';
import { publicPackages } from './packages.js';
import { execute } from './programs.js';
import { registryAt } from './registry.js';

const git = (...args) => execute('git', args);

try {
  const { values } = parseArgs({
    options: {
      registry: { type: 'string' },
      'dry-run': { type: 'boolean' },
      'skip-build': { type: 'boolean' },
    },
  });
  // Without `--` before it, npm takes `--dry-run` for its own and passes it on as a variable.
  const dryRun = values['dry-run'] || process.env.npm_config_dry_run === 'true';
  await release(registryAt(values.registry), { dryRun, skipBuild: values['skip-build'] });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

async function release(registry, { dryRun, skipBuild }) {
  const changed = git('status', '--porcelain', '--untracked-files=normal');
  if (changed) throw new Error(`A release is made from a commit. Commit or remove:\n${changed}`);

  // On a fresh clone Changesets cannot be imported until it has been installed.
  if (!skipBuild) install('--filter', 'heddle', '--filter', '@heddle/release');
  const { planVersion } = await import('./changesets.js');
  const { version, apply } = await planVersion();
  requireFrozenProgram(version);

  const tag = `v${version}`;
  const isTagged = git('tag', '--list', tag) !== '';
  if (isTagged && (apply || git('tag', '--list', tag, '--points-at', 'HEAD') === '')) {
    throw new Error(
      `${tag} is the tag of another commit. To release what has changed since, add a changeset. To finish that release, check out the tag.`,
    );
  }

  const all = publicPackages();
  const missing = all.filter(({ manifest }) => !registry.has(manifest.name, version));
  // Only the tag shows that what the registry has was built from this commit.
  if (missing.length < all.length && !isTagged) {
    throw new Error(
      `The registry has packages of ${version}, but this clone has no tag ${tag}. Fetch the tags, or add a changeset.`,
    );
  }
  if (missing.length === 0) return console.log(`All of ${version} is published already.`);
  if (dryRun) {
    const names = missing.map(({ manifest }) => `${manifest.name}@${version}`);
    return console.log(['This would publish:', ...names].join('\n  '));
  }

  if (apply) {
    await apply();
    git('commit', '--all', '--message', `Release ${version}`);
  }

  const folder = mkdtempSync(join(tmpdir(), 'heddle-release-'));
  try {
    const args = ['tools/tarballs.mjs', '--to', folder, ...(skipBuild ? ['--skip-build'] : [])];
    execute(process.execPath, args, { stdio: 'inherit' });
    if (!isTagged) git('tag', '--annotate', tag, '--message', `Heddle ${version}`);
    for (const { tarball } of missing) registry.publish(join(folder, tarball));
  } catch (error) {
    const advice = 'Run the command again to publish what is missing.';
    throw new Error(`${error.message}\n${advice}`, { cause: error });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  console.log(`Published ${version}. Now run: git push --follow-tags`);
}

function requireFrozenProgram(version) {
  const minor = version.split('.', 2).join('.');
  if (!existsSync(join(repository, 'tools/released/fixtures', minor))) {
    throw new Error(`${minor} has no frozen program. Add one as tools/released/README.md says.`);
  }
}
