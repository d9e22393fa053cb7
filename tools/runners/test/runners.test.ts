// Compiles the suites beside this file against the built core, which checks their types, and has each
// runner run its own. Jest gets CommonJS, as most of its users have.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST')),
);

const fileOf = (name: string, path: string) =>
  join(dirname(require.resolve(`${name}/package.json`)), path);

/** Gives the output of a command that has to succeed. */
function node(cwd: string, ...args: string[]) {
  const options = { cwd, env, encoding: 'utf8', timeout: 240_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Gives the folder of the compiled project. */
function compile(format: 'esm' | 'cjs') {
  const folder = join(import.meta.dirname, '../dist', format);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const type = format === 'esm' ? 'module' : 'commonjs';
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  const project = join(import.meta.dirname, `suites/tsconfig.${format}.json`);
  node(folder, fileOf('typescript', 'bin/tsc'), '-p', project, '--outDir', folder);
  return folder;
}

test('Jest', () => {
  const report = node(compile('cjs'), fileOf('jest', 'bin/jest.js'), '--runInBand', '--json');
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 7 });
});

test('node:test and Vitest', () => {
  const folder = compile('esm');
  expect(node(folder, '--test', '--test-reporter=tap', 'node.spec.js')).toMatch(/^# pass 3$/m);
  writeFileSync(join(folder, 'vitest.config.js'), 'export default {};');
  const vitest = [fileOf('vitest', 'vitest.mjs'), 'run', 'vitest.spec.js', '--reporter=json'];
  expect(JSON.parse(node(folder, ...vitest))).toMatchObject({ numPassedTests: 5 });
});
