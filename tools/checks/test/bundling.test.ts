// An app that is bundled for Node, as for a serverless function, carries our packages inside it, away
// from any node_modules. Every entry of every library must still load there.
import { build, type Format } from 'esbuild';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../src/processes.js';
import { checksFolder, entriesOf, publicPackages } from '../src/repository.js';
import { scratchFolder, writeFiles } from '../src/scratch.js';

/** These run in a build tool or a linter, and never in the app. */
const TOOLS = ['@heddle/cli', '@heddle/vite', '@heddle/eslint-plugin'];

const cwd = scratchFolder();
const libraries = publicPackages.filter(({ manifest }) => !TOOLS.includes(manifest.name));

/** Bundles a program, and gives what it prints in a folder that has nothing installed. */
async function runBundled(contents: string, format: Format, resolveDir: string): Promise<string> {
  const outfile = join(cwd, format === 'cjs' ? 'app.cjs' : 'app.mjs');
  await build({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: 'node',
    format,
    outfile,
    logLevel: 'silent',
    // The repository's own `paths` must not lead the bundler to the source.
    tsconfigRaw: {},
  });
  return run(process.execPath, [outfile], { cwd });
}

describe.each(['cjs', 'esm'] as const)('bundled by esbuild as %s', (format) => {
  for (const library of libraries) {
    test.each(entriesOf(library).map(({ specifier }) => specifier))('%s loads', async (entry) => {
      const program = `
        import * as imported from '${entry}';
        console.log(Object.values(imported).length > 0);`;
      expect(await runBundled(program, format, library.folder)).toBe('true\n');
    });
  }

  test.each([
    ['imports', (name: string) => `import * as ${name} from '@heddle/${name}';`],
    ['requires', (name: string) => `const ${name} = require('@heddle/${name}');`],
  ])('an app that %s its packages reads every kind of settings file', async (_, load) => {
    writeFiles(cwd, { 'a.json': '{"a": 1}', 'a.yaml': 'b: 2', '.env': 'C=3' });
    const program = `
      ${load('core')} ${load('config')}
      import { z } from 'zod';
      const All = config.setting(z.object({ a: z.number(), b: z.number(), c: z.number() }));
      const sources = ['a.json', 'a.yaml', '.env'].map((file) => config.fromFile(file));
      core.Container.bootstrap((container) => config.loadSettings(container, [All], sources))
        .then(() => console.log(JSON.stringify(core.UnifiedDI.requireResolve(All))));`;
    expect(await runBundled(program, format, checksFolder)).toBe('{"a":1,"b":2,"c":3}\n');
  });
});
