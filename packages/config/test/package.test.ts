import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { file } from './support.js';

const root = new URL('..', import.meta.url);

test.each([
  ['commonjs', 'require'],
  ['module', 'await import'],
])('the built package loads settings as %s', (type, load) => {
  const paths = [file('a.json', '{"a": 1}'), file('a.yaml', 'b: 2'), file('.env', 'C=3')];
  const script = `
    const { fromFile, loadSettings, setting } = ${load}('@heddle/config');
    const { shared } = (${load}('@heddle/core')).Container;
    const { z } = ${load}('zod');
    const Sum = setting(z.object({ a: z.number(), b: z.number(), c: z.number() }).transform((o) => o.a + o.b + o.c));
    loadSettings(shared, [Sum], process.argv.slice(1).map((path) => fromFile(path)))
      .then(() => process.stdout.write(String(shared.resolve(Sum))));`;
  const args = [`--input-type=${type}`, '--eval', script, ...paths];
  expect(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' })).toBe('6');
});

test.each(['index.js', 'index.cjs', 'index.d.ts', 'index.d.cts'])(
  '%s needs no private package',
  (name) => {
    expect(readFileSync(new URL(`dist/${name}`, root), 'utf8')).not.toMatch(/@heddle\/text/);
  },
);

test.each([
  ['require', 'await import'],
  ['await import', 'require'],
])('what %s gives is accepted by what %s gives', (makes, loads) => {
  const script = `
    const require = (await import('node:module')).createRequire(process.cwd() + '/');
    const [one, other] = [${makes}('@heddle/config'), ${loads}('@heddle/config')];
    const { shared } = require('@heddle/core').Container;
    const Port = one.setting('port', require('zod').number());
    const load = (port) => other.loadSettings(shared, [Port], [one.fromObject({ port })]);
    await load('80');
    const error = await load('high').catch((error) => error);
    console.log(one.setting === other.setting, shared.resolve(Port), error instanceof one.SettingsError);`;
  const args = ['--input-type=module', '--eval', script];
  const options = { cwd: root, encoding: 'utf8', env: { NO_COLOR: '1' } } as const;
  expect(execFileSync(process.execPath, args, options)).toBe('false 80 true\n');
});

test.each(['index.js', 'index.cjs'])('%s has the licences of the parsers in it', (name) => {
  const text = readFileSync(new URL(`dist/${name}`, root), 'utf8');
  expect(text).toMatch(/^jsonc-parser\n\n.*MIT/m);
  expect(text).toMatch(/^yaml\n\nCopyright/m);
});
