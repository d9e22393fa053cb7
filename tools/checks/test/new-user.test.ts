// A new user's first hour: one folder outside the checkout, npm, the tarballs, and text copied from the
// manual. The tests are steps, and run in order.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readPage } from '../src/manual/pages.js';
import { samplesOf } from '../src/manual/samples.js';
import { attempt, run } from '../src/processes.js';
import { checksFolder, entriesOf, publicPackages, readManifest } from '../src/repository.js';
import { scratchFolder, writeFiles } from '../src/scratch.js';
import { packedTarballs, tarballName } from '../src/tarballs.js';

// What a plain `npm install` gives, which is newer than what this repository builds with.
const NEWEST = ['typescript@7.1.2', '@types/node@26.6.12'];
const AS_IN_THE_LOCKFILE = [
  ...['express', '@types/express', 'fastify', 'zod', 'vite', 'happy-dom'],
  ...['react', 'react-dom', '@types/react', '@types/react-dom', 'reflect-metadata', 'next'],
];

const scratch = scratchFolder();
const cwd = scratchFolder();

const npm = (...args: string[]) => run('npm', args, { cwd });
const node = (...args: string[]) => run(process.execPath, args, { cwd });
// With `--no`, a command that is not installed is never fetched from the registry.
const npx = (line: string) => run('npx', ['--no', '--', ...line.split(/ +/)], { cwd });
const read = (file: string) => readFileSync(join(cwd, file), 'utf8');

const blocks = (page: string, language: string) =>
  readPage(page).blocks.flatMap((block) => (block.language === language ? block.text : []));
const firstSample = (page: string) => samplesOf(readPage(page))[0]!;
const stated = (page: string) =>
  firstSample(page)
    .results.map(({ text }) => `${text}\n`)
    .join('');

const GETTING_STARTED = 'docs/getting-started.md';
const PROGRAMS = {
  main: GETTING_STARTED,
  readme: 'README.md',
  core: 'packages/core/README.md',
  http: 'packages/http/README.md',
  config: 'packages/config/README.md',
  vue: 'packages/vue/README.md',
};

beforeAll(async () => {
  const tarballs = await packedTarballs(scratch);
  writeFiles(cwd, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': blocks(GETTING_STARTED, 'json')[0]!,
  });
  await npm(
    ...['install', '--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts'],
    ...publicPackages.map(({ manifest }) => join(tarballs, tarballName(manifest))),
    ...NEWEST,
    ...AS_IN_THE_LOCKFILE.map(
      (name) => `${name}@${readManifest(join(checksFolder, 'node_modules', name)).version}`,
    ),
  );
});

test('without the Logger line, the first program and heddle check both name Report.logger', async () => {
  const text = firstSample(GETTING_STARTED).text.replace(/.*registerInstance\(Logger.*/, '');
  writeFiles(cwd, { 'main.ts': text });
  await npx('tsc');

  const [program, check] = await Promise.all([
    attempt(process.execPath, ['dist/main.js'], { cwd }),
    attempt('npx', ['--no', '--', 'heddle', 'check'], { cwd }),
  ]);
  expect(program.failure).toMatch(/Report\.logger[^]*INVALID_GRAPH/);
  expect(check.failure).toMatch(/^exited with 1[^]*NOT_REGISTERED: Report\.logger/);
});

test('the first program, and that of each README, compiles and prints what it states', async () => {
  const programs = Object.entries(PROGRAMS);
  for (const [name, page] of programs) writeFiles(cwd, { [`${name}.ts`]: firstSample(page).text });
  await npx('tsc');

  for (const [name, page] of programs)
    expect(await node(`dist/${name}.js`), page).toBe(stated(page));
});

test('every entry loads through import and require, with the same exports', async () => {
  const specifiers = publicPackages.flatMap(entriesOf).map(({ specifier }) => specifier);
  writeFiles(cwd, {
    'entries.cjs': `
      // Where the default is the only export, \`require\` gives that value itself.
      const unwrap = (module) => (Object.keys(module).join() === 'default' ? module.default : module);
      const names = (module) => Object.keys(unwrap(module)).sort();
      Promise.all(process.argv.slice(2).map(async (id) => [id, names(await import(id))])).then((all) =>
        console.log(JSON.stringify(all.map(([id, imported]) => [id, imported, names(require(id))]))));`,
  });
  const loaded = JSON.parse(await node('entries.cjs', ...specifiers));

  expect(loaded).toHaveLength(specifiers.length);
  for (const [specifier, imported, required] of loaded) {
    expect(imported, specifier).not.toEqual([]);
    expect(required, specifier).toEqual(imported);
  }
});

test("each line of the command's README works, and what it generates compiles", async () => {
  const manifests = samplesOf(readPage('docs/manifests.md'));
  const named = (name: string) => manifests.find((sample) => sample.name === name)!.text;
  writeFiles(cwd, {
    'services.yaml': blocks('docs/manifests.md', 'yaml')[0]!,
    'clock.ts': named('clock.ts'),
    'logging.ts': named('logging.ts'),
    'src/server.ts': "import '../main.js';",
    'src/worker.ts': "import '../main.js';",
    'saved.json': blocks('docs/graphs.md', 'json')[0]!,
    'apps/api/tsconfig.json': '{ "extends": "../../tsconfig.json", "files": ["../../main.ts"] }',
  });

  const lines = blocks('packages/cli/README.md', 'sh')
    .flatMap((text) => text.split('\n'))
    .flatMap((line) => /^npx (heddle[^#]*)/.exec(line)?.[1]?.trim() ?? []);
  let printed = '';
  for (const line of lines) printed += await npx(line);

  expect(printed).toContain('0 errors');
  expect(printed).toMatch(/flowchart[^]*Mailer/);
  expect(read('graph.html')).toContain('Report');
  expect(read('src/services.ts')).toContain(named('shop.ts').split('\n\n')[1]);
  await npx('tsc --noEmit');
});

test("Vite, set up as the plugin's README says, builds decorators that run", async () => {
  writeFiles(cwd, { 'vite.config.ts': firstSample('packages/vite/README.md').text });
  await npx('vite build --ssr core.ts --outDir server');

  expect(await node('server/core.js')).toBe(stated(PROGRAMS.core));
});

test("the page in React's README compiles and renders", async () => {
  writeFiles(cwd, {
    'page.tsx': firstSample('packages/react/README.md').text,
    'show-page.mjs': readFileSync(join(checksFolder, 'test/fixtures/show-page.mjs'), 'utf8'),
  });
  await npx('tsc --noEmit --jsx react-jsx');
  await npx('vite build --ssr page.tsx --outDir page');

  expect(await node('show-page.mjs')).toBe('<h1>Hello</h1>\n');
});
