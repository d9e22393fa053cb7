import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { checkProject } from '@heddle/cli/check';
import { ESLint } from 'eslint';
import { ESLint as ESLint9 } from 'eslint9';
import tseslint from 'typescript-eslint';
import { expect, onTestFinished, test, vi } from 'vitest';
import vueParser from 'vue-eslint-parser';
import manifest from '../package.json' with { type: 'json' };
import heddle from '../src/index.js';

// The real analysis, with its calls counted.
vi.mock('@heddle/cli/check', async (original) => {
  const { checkProject } = await original<typeof import('@heddle/cli/check')>();
  return { checkProject: vi.fn(checkProject) };
});

const packages = join(import.meta.dirname, '../..');

const MAIN = `import { Container } from '@heddle/core';
import { Clock, Mailer } from './keys.js';
import { Signup } from './signup.js';
Container.shared.registerInstance(Clock, 1);
Container.shared.registerClass(Signup);
Container.shared.requireResolve(Signup);
`;
const WITH_MAILER = `${MAIN}Container.shared.registerInstance(Mailer, '');\n`;
const SIGNUP = `import { Injected } from '@heddle/core';
import { Mailer } from './keys.js';
export class Signup {
  @Injected(Mailer) accessor mailer!: string;
}
`;
const SHOP = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { module: 'nodenext', target: 'es2022', lib: ['es2022'], types: [] },
    include: ['src'],
  }),
  'src/keys.ts': `import { token } from '@heddle/core';
export const Mailer = token<string>('Mailer');
export const Clock = token<number>('Clock');
`,
  'src/main.ts': MAIN,
  'src/signup.ts': SIGNUP,
};
const MISSING = 'src/signup.ts:4 heddle/errors NOT_REGISTERED';
const UNUSED = 'src/main.ts:4 heddle/warnings UNUSED';

function project(files: Record<string, string> = {}, { settings = {}, Engine = ESLint } = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'heddle-eslint-')));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  };
  for (const [name, text] of Object.entries({ ...SHOP, ...files })) write(name, text);
  mkdirSync(join(cwd, 'node_modules/@heddle'), { recursive: true });
  for (const name of ['core', 'eslint-plugin']) {
    symlinkSync(join(packages, name), join(cwd, 'node_modules/@heddle', name), 'junction');
  }
  const eslint = new Engine({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [
      { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } },
      { files: ['**/*.vue'], languageOptions: { parser: vueParser } },
      heddle.configs.recommended,
      { settings: { heddle: settings } },
    ],
  });
  const lines = (results: ESLint.LintResult[]) =>
    results.flatMap(({ filePath, messages }) => {
      const file = relative(cwd, filePath).replaceAll('\\', '/');
      return messages.map((it) => `${file}:${it.line} ${it.ruleId} ${it.message.split(':')[0]}`);
    });
  vi.mocked(checkProject).mockClear();
  return {
    cwd,
    write,
    eslint,
    lint: async (pattern = '.') => lines(await eslint.lintFiles(pattern)).sort(),
    edit: async (filePath: string, text: string) =>
      lines(await eslint.lintText(text, { filePath })),
  };
}

test.each([
  [10, ESLint],
  [9, ESLint9 as unknown as typeof ESLint],
])('ESLint %i gives the findings of the command, from one analysis', async (_, Engine) => {
  const { cwd, eslint } = project(
    {
      'src/signup.ts': `\uFEFF${SIGNUP.replaceAll('\n', '\r\n')}`,
      'src/any.ts': `import { Container, type Key } from '@heddle/core';
declare const key: Key<number>;
Container.shared.requireResolve(key);`,
      'script.js': '// Outside the project.',
    },
    { Engine },
  );
  const reported = (await eslint.lintFiles('.')).flatMap(({ filePath, messages }) =>
    messages.map((message) => ({
      file: relative(cwd, filePath).replaceAll('\\', '/'),
      ...message,
    })),
  );
  expect(checkProject).toHaveBeenCalledOnce();

  const command = [join(packages, 'cli/bin/heddle.js'), 'check', '--json'];
  const { findings } = JSON.parse(spawnSync(process.execPath, command, { cwd }).stdout.toString());
  expect(findings.map(({ severity }) => severity).sort()).toEqual([
    'error',
    'unchecked',
    'warning',
  ]);
  expect(reported.sort((a, b) => a.file.localeCompare(b.file))).toMatchObject(
    findings.map(({ file, line, column, severity, code, message, cure }) => ({
      file,
      line,
      column,
      severity: severity === 'error' ? 2 : 1,
      message: `${code}: ${message} ${cure}`,
    })),
  );
});

test('checks the text in the editor, and forgets it afterwards', async () => {
  const { lint, edit } = project();
  expect(await edit('src/signup.ts', `\n\n${SIGNUP}`)).toEqual([MISSING.replace(':4', ':6')]);
  expect(await edit('src/signup.ts', SIGNUP.replaceAll('Mailer', 'Clock'))).toEqual([]);
  expect(await lint()).toEqual([UNUSED, MISSING]);
  expect(await edit('src/new.ts', SIGNUP)).toEqual([MISSING.replace('signup', 'new')]);
});

test('sees files that are saved or added between two runs, and else analyses nothing anew', async () => {
  const { lint, write } = project();
  expect(await lint('src/signup.ts')).toEqual([MISSING]);
  expect(await lint('src/signup.ts')).toEqual([MISSING]);
  expect(checkProject).toHaveBeenCalledOnce();

  write('src/main.ts', WITH_MAILER);
  expect(await lint('src/signup.ts')).toEqual([]);
  write(
    'src/a/b/job.ts',
    `import { Container, token } from '@heddle/core';
Container.shared.requireResolve(token('Ghost'));`,
  );
  expect(await lint('src/a')).toEqual(['src/a/b/job.ts:2 heddle/errors NOT_REGISTERED']);
});

test('checks each entry point against the files that it imports', async () => {
  const files = {
    'src/main.ts': WITH_MAILER,
    'src/worker.ts': `import { Container } from '@heddle/core';
import { Mailer } from './keys.js';
Container.shared.requireResolve(Mailer);`,
  };
  expect(await project(files).lint('src/worker.ts')).toEqual([]);
  const settings = { project: '.', entries: ['src/worker.ts'] };
  expect(await project(files, { settings }).lint('src/worker.ts')).toEqual([
    'src/worker.ts:3 heddle/errors NOT_REGISTERED',
  ]);
});

test('reports on the right line of a Vue component, and obeys heddle-ignore', async () => {
  const read = 'Container.shared.requireResolve(Mailer);';
  const { lint } = project({
    'src/signup.ts': SIGNUP.replace('string;', 'string; // heddle-ignore'),
    'src/Page.vue': `<template><p /></template>\n<script setup>
import { Container } from '@heddle/core';
import { Mailer } from './keys.js';\n${read}\n</script>`,
  });
  expect(await lint()).toEqual(['src/Page.vue:5 heddle/errors NOT_REGISTERED', UNUSED]);
});

test('a syntax error in one file is not reported in the others, and causes no finding there', async () => {
  const { lint, write } = project({ 'src/broken.ts': 'class {' });
  expect(await lint('src/{signup,keys}.ts')).toEqual([MISSING]);
  write('src/main.ts', `${MAIN}const text = \`\nContainer.shared.registerInstance(Mailer, '');`);
  expect(await lint('src/{signup,keys}.ts')).toEqual([]);
});

test('says so while the project cannot be read, in the files that use Heddle', async () => {
  const { lint, write } = project({
    'heddle.config.json': '[]',
    'src/plain.ts': "export {}; // not '@heddle/core'",
  });
  expect(await lint('src/{signup,plain}.ts')).toEqual([
    expect.stringMatching(/^src\/signup.ts:1 .*cannot be checked. .*heddle.config.json/),
  ]);
  write('heddle.config.json', '{}');
  expect(await lint('src/signup.ts')).toEqual([MISSING]);
});

test("shares the command's config file, and sees it change while a file is edited", async () => {
  const { edit, write } = project({
    'heddle.config.json': '{ "severity": { "NOT_REGISTERED": "warning" } }',
  });
  expect(await edit('src/signup.ts', `${SIGNUP} `)).toEqual([
    MISSING.replace('errors', 'warnings'),
  ]);
  write('heddle.config.json', '{ "ignore": ["src/signup.ts"] }');
  expect(await edit('src/signup.ts', `${SIGNUP}  `)).toEqual([]);
});

test('leaves a library clean, and shows what an app owes it in the app', async () => {
  const { lint } = project({
    'lib/package.json': '{ "name": "lib", "type": "module", "exports": "./dist/index.js" }',
    'lib/tsconfig.json': SHOP['tsconfig.json'],
    'lib/src/index.ts': `import { token, type Container } from '@heddle/core';
export const Url = token('Url');
export class Db {}
export const wire = (c: Container) => c.registerClass(Db, [Url]);`,
    'app/package.json': '{ "name": "app", "type": "module" }',
    'app/tsconfig.json': SHOP['tsconfig.json'],
    'app/src/main.ts': `import { Container } from '@heddle/core';
import { Db, wire } from '../../lib/src/index.js';
wire(Container.shared);
Container.shared.requireResolve(Db);`,
  });
  expect(await lint('{lib,app}/src/*.ts')).toEqual([
    'app/src/main.ts:3 heddle/errors NOT_REGISTERED',
  ]);
});

test('tells ESLint its name and version, which are part of the key of its cache', () => {
  expect(manifest).toMatchObject({ name: heddle.meta.name, version: heddle.meta.version });
});

test('a wrong setting names the right ones', async () => {
  const { lint } = project({}, { settings: { entry: 'src/main.ts' } });
  await expect(lint()).rejects.toThrow('can have a project and entries');
});

test.each([
  ['eslint.config.js', "import heddle from '@heddle/eslint-plugin'; export default"],
  ['eslint.config.cjs', "const heddle = require('@heddle/eslint-plugin'); module.exports ="],
])('the built plugin works from %s', (name, start) => {
  const { cwd } = project({
    [name]: `${start} [heddle.configs.recommended, { plugins: { heddle } }];`,
    'tsconfig.json': SHOP['tsconfig.json'].replace('"types"', '"allowJs":true,"types"'),
    'src/job.js': `import { Container } from '@heddle/core';
import { Mailer } from './keys.js';
Container.shared.requireResolve(Mailer);`,
  });
  const eslint = join(packages, 'eslint-plugin/node_modules/eslint/bin/eslint.js');
  const { status, stdout } = spawnSync(process.execPath, [eslint, '--no-color', 'src'], { cwd });
  expect(String(stdout)).toMatch(/3:\d+ +error +NOT_REGISTERED: .*Mailer.* heddle\/errors/);
  expect(status).toBe(1);
});
