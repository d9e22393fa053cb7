import { build } from 'esbuild';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { tsc } from '../types/tsc.js';
import { CORE, pack, projectWith, run, snapshot } from './install.js';

const ENTRIES = Object.keys(JSON.parse(readFileSync(join(CORE, 'package.json'), 'utf8')).exports)
  .filter((entry) => entry !== './package.json')
  .map((entry) => `@heddle/core${entry.slice(1)}`);

/** The one entry that needs a peer, and loads it: the polyfill reflect-metadata. */
const REFLECT = '@heddle/core/reflect';
const STANDALONE = ENTRIES.filter((entry) => entry !== REFLECT);

const APP_OUTPUT = ['hello', true, 'fake', 'NOT_REGISTERED', 'function', 'disposed'];

describe.each([
  { source: 'a tarball', prepare: pack },
  { source: 'git', prepare: snapshot },
])('installed from $source', { timeout: 300_000 }, ({ prepare }) => {
  let folder: string;
  let project: string;
  let compilerErrors: string;
  const node = async (...args: string[]) =>
    JSON.parse(await run(project, process.execPath, ...args));

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'heddle-install-'));
    project = await projectWith(folder, await prepare(folder));
    const flags = ['--noEmit', 'false', '--lib', 'es2022'];
    compilerErrors = await tsc('typescript', project, [...flags, 'app.mts', 'app.cts']);
  }, 900_000);

  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test('it brings no other package', () => {
    const names = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.');
    expect(names).toEqual(['@heddle']);
    expect(readdirSync(join(project, 'node_modules/@heddle'))).toEqual(['core']);
  });

  test('its types compile with the plain ES2022 lib, without skipLibCheck or @types/node', () => {
    expect(compilerErrors).toBe('');
  });

  describe.each([
    { through: 'import', app: 'app.mjs' },
    { through: 'require', app: 'app.cjs' },
  ])('a decorated program runs through $through', ({ app }) => {
    test('on Node as it is', async () => {
      expect(await node(app)).toEqual(APP_OUTPUT);
    });

    test('where Symbol.dispose is missing', async () => {
      expect(await node('--import', './old-runtime.mjs', app)).toEqual(APP_OUTPUT);
    });
  });

  async function expectNamesOfSource(entries: string[]) {
    const names = {};
    for (const entry of entries) {
      const source = join(CORE, 'src', entry.slice('@heddle/core'.length), 'index.ts');
      names[entry] = Object.keys(await import(source)).sort();
    }
    expect(await node('exports.mjs', ...entries)).toEqual({ imported: names, required: names });
  }

  test('each entry gives the names of its source, to import and to require', async () => {
    await expectNamesOfSource(STANDALONE);
  });

  test('so does the reflect entry, once its peer is there', async () => {
    const peer = join(project, 'node_modules/reflect-metadata');
    cpSync(join(CORE, 'node_modules/reflect-metadata'), peer, {
      recursive: true,
      dereference: true,
    });
    onTestFinished(() => rmSync(peer, { recursive: true }));
    await expectNamesOfSource([REFLECT]);
  });

  test.each(['esm', 'cjs'])(
    'both copies share state, keys and errors (%s first)',
    async (first) => {
      expect(await node('two-copies.mjs', first)).toBe('agreed');
    },
  );

  test('loading it has no side effects', async () => {
    expect(await node('side-effects.mjs', ...STANDALONE)).toEqual([]);
  });

  test.each(['import', 'require'])('%s reaches no module of Node', async (load) => {
    const { metafile } = await build({
      stdin: {
        contents: ENTRIES.map((entry) => `${load}('${entry}');`).join(''),
        resolveDir: project,
      },
      absWorkingDir: project,
      bundle: true,
      external: ['reflect-metadata'],
      platform: 'node',
      metafile: true,
      write: false,
    });
    const files = Object.entries(metafile.inputs).filter(([path]) => path.includes('@heddle/core'));
    expect(files.length).toBeGreaterThanOrEqual(ENTRIES.length);
    const outside = files.flatMap(([, { imports }]) => imports.filter(({ external }) => external));
    expect(outside.map(({ path }) => path)).toEqual(['reflect-metadata']);
  });
});
