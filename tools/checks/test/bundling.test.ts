// An app that is bundled for Node, as for a serverless function, carries our packages inside it, away
// from any node_modules. Every entry of every library must still load there.
import { build, type Format } from 'esbuild';
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../src/processes.js';
import { checksFolder, entriesOf, publicPackages, repository } from '../src/repository.js';
import { scratchFolder, writeFiles } from '../src/scratch.js';

/** These run in a build tool or a linter, and never in the app. */
const TOOLS = ['@heddle/cli/check', '@heddle/vite', '@heddle/eslint-plugin', '@heddle/next/config'];

const cwd = scratchFolder();

// Only Next's own bundlers can bundle Next, so it alone stays outside, and is installed.
beforeAll(() => {
  mkdirSync(join(cwd, 'node_modules'));
  const next = realpathSync(join(repository, 'packages/next/node_modules/next'));
  symlinkSync(next, join(cwd, 'node_modules/next'), 'junction');
});

/** Bundles a program, and gives what it prints away from the packages that it was made of. */
async function runBundled(contents: string, format: Format, resolveDir: string): Promise<string> {
  const outfile = join(cwd, format === 'cjs' ? 'app.cjs' : 'app.mjs');
  await build({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: 'node',
    format,
    outfile,
    external: ['next'],
    logLevel: 'silent',
    // The repository's own `paths` must not lead the bundler to the source.
    tsconfigRaw: {},
  });
  return run(process.execPath, [outfile], { cwd });
}

const byImport = (name: string, entry: string) => `import * as ${name} from '${entry}';`;
const byRequire = (name: string, entry: string) => `const ${name} = require('${entry}');`;

// In an ES module, esbuild lets no CommonJS file require one of Node's own, so that pair is absent.
describe.each([
  ['ESM as ESM', 'esm', byImport],
  ['ESM as CommonJS', 'cjs', byImport],
  ['CommonJS as CommonJS', 'cjs', byRequire],
] as const)('bundling %s', (_, format, load) => {
  for (const library of publicPackages) {
    const entries = entriesOf(library).map(({ specifier }) => specifier);
    test.each(entries.filter((entry) => !TOOLS.includes(entry)))('%s loads', async (entry) => {
      const program = `${load('entry', entry)} console.log(Object.values(entry).length > 0);`;
      expect(await runBundled(program, format, library.folder)).toBe('true\n');
    });
  }

  test('an app reads every kind of settings file', async () => {
    writeFiles(cwd, { 'a.json': '{"a": 1}', 'a.yaml': 'b: 2', '.env': 'C=3' });
    const program = `
      ${load('core', '@heddle/core')} ${load('config', '@heddle/config')} ${load('z', 'zod')}
      const All = config.setting(z.object({ a: z.number(), b: z.number(), c: z.number() }));
      const sources = ['a.json', 'a.yaml', '.env'].map((file) => config.fromFile(file));
      core.Container.bootstrap((container) => config.loadSettings(container, [All], sources))
        .then(() => console.log(JSON.stringify(core.UnifiedDI.requireResolve(All))));`;
    expect(await runBundled(program, format, checksFolder)).toBe('{"a":1,"b":2,"c":3}\n');
  });
});
