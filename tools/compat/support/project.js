// Makes a user's project in a temporary folder, and runs a recipe in it.
import { cp, mkdir, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { openPage } from './page.js';
import { execute, modules, NODE_VERSIONS } from './programs.js';

/** Writes the files, which go when the test of this `context` ends. */
export async function createProject(context, files, { commonjs, onlyCore } = {}) {
  const folder = await mkdtemp(join(await realpath(tmpdir()), 'heddle-compat-'));
  context.onTestFinished(() => rm(folder, { recursive: true, force: true }));
  const manifest = {
    type: commonjs ? 'commonjs' : 'module',
    dependencies: { '@heddle/core': '*' },
  };
  const all = { 'package.json': JSON.stringify(manifest), ...files };
  for (const [name, text] of Object.entries(all)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), text);
  }
  await mkdir(join(folder, '.cache'));
  const installed = join(folder, 'node_modules');
  const core = '@heddle/core';
  if (onlyCore) await cp(join(modules, core), join(installed, core), { recursive: true });
  else await symlink(modules, installed, 'junction');
  return folder;
}

/** Gives the result of a build that failed, or else one result for each runtime. */
export async function runRecipe({ build, run, browser, nodeVersions = NODE_VERSIONS }, folder) {
  if (build) {
    const result = await execute(build, folder, nodeVersions[0]);
    if (result.status !== 0) return [{ ...result, step: 'build' }];
  }
  if (browser) return [{ ...(await openPage(join(folder, 'dist'))), step: 'Chromium' }];
  if (!/^(node|npx) /.test(run)) return [{ ...(await execute(run, folder)), step: run }];

  const results = [];
  for (const version of nodeVersions) {
    results.push({ ...(await execute(run, folder, version)), step: `Node ${version}` });
  }
  return results;
}
