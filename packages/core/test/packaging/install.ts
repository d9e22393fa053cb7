// Installs core into new projects outside the checkout, in the two ways that the README gives.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const CORE = join(import.meta.dirname, '../..');
const REPOSITORY = join(CORE, '../..');

// A git hook's variables lead to the real repository, and pnpm's NODE_PATH to its packages.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(GIT_(DIR|WORK_TREE|INDEX_FILE)|NODE_PATH)$/.test(name),
  ),
);

/** Gives what the command prints, and throws with that if it fails. */
export function run(cwd: string, command: string, ...args: string[]) {
  // On Windows these are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && ['npm', 'npx'].includes(command);
  return new Promise<string>((resolve, reject) => {
    execFile(command, args, { cwd, env, shell }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** Gives the path of core's tarball: the one that has been packed already, or a new one in `folder`. */
export async function pack(folder: string) {
  const packed = process.env.HEDDLE_TARBALLS;
  const args = ['--dir', CORE, 'pack', '--pack-destination', folder];
  if (!packed) await run(REPOSITORY, process.execPath, 'tools/pnpm.mjs', ...args);
  const files = readdirSync(packed ?? folder);
  return join(
    packed ?? folder,
    files.find((file) => /^heddle-core.*\.tgz$/.test(file))!,
  );
}

/** Commits the working tree as it is now to a new repository, so the state of HEAD does not matter. */
export async function snapshot(folder: string) {
  const copy = join(folder, 'repository');
  const files = await run(
    REPOSITORY,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\0')) {
    if (file && existsSync(join(REPOSITORY, file)))
      cpSync(join(REPOSITORY, file), join(copy, file));
  }
  const config = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args: string[]) =>
    run(copy, 'git', ...config.flatMap((line) => ['-c', line]), ...args);
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--no-verify', '--message', 'Snapshot');
  return `@heddle/core@git+${pathToFileURL(copy).href}`;
}

/** Makes a project that holds the fixtures and has only `spec` installed. */
export async function projectWith(folder: string, spec: string) {
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', spec);
  cpSync(join(import.meta.dirname, 'fixtures'), project, { recursive: true });
  for (const copy of ['app.mts', 'app.cts']) cpSync(join(project, 'app.ts'), join(project, copy));
  return project;
}
