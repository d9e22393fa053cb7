import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readPage } from '../../checks/src/manual/pages.ts';
import { samplesOf } from '../../checks/src/manual/samples.ts';
import { run } from '../../checks/src/processes.ts';
import { checksFolder } from '../../checks/src/repository.ts';
import { writeFiles } from '../../checks/src/scratch.ts';
import { readManifest } from '../src/packages.js';

/** What a plain `npm install` gives, which is newer than what this repository builds with. */
export const TYPESCRIPT = ['typescript@7.1.2', '@types/node@26.6.12'];

/** Other people's packages, at the versions in the lockfile. */
export const locked = (...names) =>
  names.map((name) => `${name}@${readManifest(join(checksFolder, 'node_modules', name)).version}`);

export const fixture = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');

export const firstSample = (page) => samplesOf(readPage(page))[0];

const statedOutput = (page) =>
  firstSample(page)
    .results.map(({ text }) => `${text}\n`)
    .join('');

/**
 * Installs into the empty folder `cwd`, as a new user does. Heddle's packages come from `registry`,
 * and all others from wherever npm gets them on this machine.
 */
export async function makeProject(cwd, registry, packages) {
  const compilerOptions = {
    ...{ target: 'ES2022', module: 'NodeNext', types: ['node'], jsx: 'react-jsx' },
    ...{ strict: true, rootDir: '.', outDir: 'dist' },
  };
  writeFiles(cwd, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts'];
  await run('npm', ['install', `--@heddle:registry=${registry.url}`, ...flags, ...packages], {
    cwd,
  });

  const project = {
    cwd,
    write: (files) => writeFiles(cwd, files),
    read: (file) => readFileSync(join(cwd, file), 'utf8'),
    node: (...args) => run(process.execPath, args, { cwd }),
    // With `--no`, a command that is not installed is never fetched from the registry.
    npx: (line) => run('npx', ['--no', '--', ...line.split(/ +/)], { cwd }),

    /** Compiles and runs the first sample of a page, which must print what it states. */
    async runFirstSample(page) {
      project.write({ 'main.ts': firstSample(page).text });
      await project.npx('tsc');
      expect(await project.node('dist/main.js'), page).toBe(statedOutput(page));
    },
  };
  return project;
}
