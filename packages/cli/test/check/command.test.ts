import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { heddle, run } from '../support/heddle.js';
import { check, tsconfig, writeProject } from './project.js';

const shop = `import { Injected, UnifiedDI, token } from '@heddle/core';
const Mailer = token('Mailer');
class Receipts {
  @Injected(Mailer) accessor mailer!: unknown;
}
class Checkout {
  constructor(readonly receipts: Receipts) {}
}
UnifiedDI.registerClass(Receipts);
UnifiedDI.registerClass(Checkout, [Receipts]);
UnifiedDI.requireResolve(Checkout);
`;

const error = {
  severity: 'error',
  code: 'NOT_REGISTERED',
  file: 'src/shop.ts',
  line: 4,
  column: 13,
  message: 'Receipts.mailer requires Mailer, which is never registered.',
  path: ['Checkout', 'Receipts', 'Mailer'],
  cure: 'Register Mailer, give its token a default, or read it as optional.',
};

test('prints the position, the path and the cure, with the nearest tsconfig above', () => {
  const cwd = path.join(writeProject({ 'src/shop.ts': shop }), 'src');
  expect(heddle(['check'], { cwd })).toEqual({
    status: 1,
    stderr: '',
    stdout: `shop.ts:4:13 - error NOT_REGISTERED: ${error.message}
  Path: Checkout → Receipts → Mailer
  Fix: ${error.cure}

1 error, 0 warnings and 0 unchecked in 1 file with 2 registered keys.
`,
  });
});

test('--json gives the same as data, for files saved with a byte-order mark, in UTF-16 and with CRLF', async () => {
  const folder = writeProject({
    'tsconfig.app.json': `\uFEFF// A comment\r\n${tsconfig({ anOptionOfALaterRelease: true })}`,
    'src/shop.ts': Buffer.from(`\uFEFF${shop.replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  expect(await check(folder, '--project', 'tsconfig.app.json')).toEqual({
    version: 1,
    summary: { files: 1, keys: 2, errors: 1, warnings: 0, unchecked: 0 },
    findings: [error],
  });
});

test("warnings leave the exit code at 0, and a key's name cannot break a line or colour a terminal", async () => {
  const cwd = writeProject({
    'main.ts': String.raw`import { UnifiedDI, token } from '@heddle/core';
      UnifiedDI.registerInstance(token('a\n\x1b[31mb'), 1);`,
  });
  const { status, stdout } = await run(['check'], { cwd });
  expect(stdout).toContain(String.raw`warning UNUSED: a\x0a\x1b[31mb is registered`);
  expect(status).toBe(0);
});

test('names a namesake, and a test, that registers what is missing', async () => {
  const folder = writeProject({
    'main.ts': `import { UnifiedDI, inject, token } from '@heddle/core';
      UnifiedDI.registerInstance(token('Twin'), 1); // heddle-ignore
      inject(token('Twin'));
      inject(token.for('Faked'));`,
    'main.test.ts': `import { UnifiedDI, token } from '@heddle/core';
      UnifiedDI.registerInstance(token.for('Faked'), 1);`,
  });
  expect((await check(folder)).findings).toMatchObject([
    { cure: expect.stringContaining('Another key of that name, from main.ts:2:34') },
    { message: 'Faked is registered only by tests (main.test.ts:2:34).' },
  ]);
});

describe('exits with 2 and says why', () => {
  const main = { 'main.ts': '' };
  test.each([
    ['an unknown option', {}, ['--jsno'], "Unknown option '--jsno'"],
    ['a typo in an option', {}, ['--stirct'], 'Did you mean "--strict"?'],
    ['a typo in a format', {}, ['--format', 'sraif'], 'Did you mean "sarif"?'],
    ['an option with no value', {}, ['-p'], 'argument missing'],
    ['a stray argument', {}, ['src'], "Unexpected argument 'src'"],
    ['a project that is not there', {}, ['-p', 'nowhere'], 'Cannot find nowhere.'],
    ['a folder with no tsconfig', main, ['-p', '.'], 'Cannot find tsconfig.json.'],
    ['broken JSON', { ...main, 'tsconfig.json': '{ "include": [' }, [], 'tsconfig.json(1,15)'],
    ['a lost base', { ...main, 'tsconfig.json': '{ "extends": "./base.json" }' }, [], 'base.json'],
    ['no sources', { 'tsconfig.json': '{}' }, [], 'No inputs were found'],
    ['a lost source', { 'tsconfig.json': '{ "files": ["lost.ts"] }' }, [], 'lost.ts'],
    [
      'a lost reference',
      { 'tsconfig.json': '{ "files": [], "references": [{ "path": "lib" }] }' },
      [],
      'references lib/tsconfig.json, which does not exist',
    ],
    ['a syntax error', { 'tsconfig.json': tsconfig(), 'main.ts': 'class {' }, [], 'main.ts(1,8)'],
    [
      'core not installed',
      { 'tsconfig.json': tsconfig(), 'main.ts': shop },
      [],
      'main.ts:1:44 imports "@heddle/core", whose types cannot be found',
    ],
  ])('for %s', async (_, files, args, message) => {
    const cwd = writeProject(files, { bare: true });
    const { status, stdout, stderr } = await run(['check', ...args], { cwd });
    expect(stderr).toContain(message);
    expect(stderr).not.toContain('    at ');
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  });
});
