import { cpSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { attempt, run } from '../../checks/src/processes.ts';
import { writeFiles } from '../../checks/src/scratch.ts';
import { repository } from '../../commands.mjs';
import { publicPackages } from '../src/packages.js';

const NEEDED = [
  ...['package.json', 'CHANGELOG.md', '.prettierrc.json', '.changeset/README.md'],
  ...['docs/reference/errors.md', 'tools/commands.mjs', 'tools/tarballs.mjs'],
  ...['tools/release/package.json', 'tools/release/src', 'tools/released/fixtures'],
  ...publicPackages().flatMap(({ folder, manifest }) =>
    ['package.json', 'README.md', 'LICENSE', ...manifest.files].map((name) =>
      relative(repository, join(folder, name)),
    ),
  ),
];

/**
 * Makes a git repository in `home` with what a release needs, built, so that no commit or tag reaches
 * the real one. Its npm has none of the user's settings or credentials, and knows only `registry`.
 */
export async function makeClone(home, registry) {
  const cwd = join(home, 'heddle');
  for (const path of NEEDED) cpSync(join(repository, path), join(cwd, path), { recursive: true });
  const modules = 'tools/release/node_modules';
  symlinkSync(join(repository, modules), join(cwd, modules), 'junction');

  writeFiles(home, {
    'heddle/.gitignore': 'node_modules\ndist\n',
    gitconfig: '[user]\nname = test\nemail = test@example.invalid\n',
    'global-npmrc': '',
    npmrc: [
      // The registry refuses everything under these paths, so only `--registry` can succeed.
      `registry=${registry.url}not/the/default/one/`,
      `@heddle:registry=${registry.url}not/the/scoped/one/`,
      // npm wants a token before it publishes, though this registry does not.
      `${registry.url.replace('http:', '')}:_authToken=none`,
      `cache=${join(home, 'cache')}`,
      'update-notifier=false',
    ].join('\n'),
  });
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|git_|node_(env|path)$)|_proxy$/i.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    GIT_CONFIG_GLOBAL: join(home, 'gitconfig'),
    GIT_CONFIG_NOSYSTEM: '1',
    npm_config_userconfig: join(home, 'npmrc'),
    npm_config_globalconfig: join(home, 'global-npmrc'),
  };

  const git = async (...args) => (await run('git', args, { cwd, env })).trim();
  async function commit(files) {
    writeFiles(cwd, files);
    await git('add', '--all');
    await git('commit', '--message', 'Change');
  }
  await git('init');
  await commit({});

  const npm = (...args) => attempt('npm', args, { cwd, env });
  const release = (...args) => npm('run', 'release', '--', '--skip-build', ...args);
  return { cwd, git, commit, npm, release };
}
