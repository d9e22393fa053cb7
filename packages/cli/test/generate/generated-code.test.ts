import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { heddle } from '../support/heddle.js';
import { generateFrom, OUTPUT, project } from './project.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

function node(script, cwd) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [script], {
    cwd,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

test('the module compiles, and runs with the lifetimes of the manifest', () => {
  const { generate, folder } = project();
  generate('shop.yaml', '-o', OUTPUT);
  expect(node(tsc, folder)).toEqual({ status: 0, output: '' });
  expect(JSON.parse(node('out/main.js', folder).output)).toEqual({
    first: {
      cart: { currency: 'EUR' },
      prices: { tea: 3 },
      logger: { target: 'console' },
      audit: { target: 'audit at 12' },
      mail: { channel: 'mail' },
      sms: { channel: 'sms' },
    },
    inScope: ['cart', 'logger', 'audit', 'mail', 'sms'],
    across: ['logger', 'audit', 'mail'],
  });
});

test('heddle check passes the module, and sees an external key that nothing registers', () => {
  const { generate, folder, read, write } = project();
  generate('shop.yaml', '-o', OUTPUT);
  const clean = heddle(['check'], { cwd: folder });
  expect(clean.stdout).not.toContain(OUTPUT);
  expect(clean.status).toBe(0);

  write('src/main.ts', read('src/main.ts').replace(/.*registerInstance.*/, ''));
  const faulty = heddle(['check'], { cwd: folder });
  expect(faulty.stdout).toMatch(/shop\.ts.*Currency/);
  expect(faulty.status).toBe(1);
});

test('dependencies in the wrong order do not compile', () => {
  const { generate, folder, read, write } = project();
  write('shop.yaml', read('shop.yaml').replace('Mail, Sms', 'Sms, Mail'));
  generate('shop.yaml', '-o', OUTPUT);
  expect(node(tsc, folder).output).toMatch(/^src\/wiring\/shop\.ts.*error/);
});

const TEXTS = [
  "'); console.log(1); ('",
  '\\',
  "\\'",
  '`${1}`',
  'a\nb',
  'a\u2028b',
  '*/ 1 /*',
  '\u202Ex',
  '\uD800',
  '__proto__',
];

test('names stay text, and classes may have the names that the file itself uses', () => {
  const { generate, folder, write } = project();
  const classes = ['Module', 'named', 'container', 'named2', '__proto__'];
  const services = [
    ...TEXTS.map((name) => ({ class: 'Clock', import: './src/clock.js', name })),
    ...classes.map((name) => ({ class: name, import: './src/odd.js' })),
  ];
  const module = TEXTS.join(' ');
  const manifest = 'a\u2028console.log(1).yaml';
  write(manifest, JSON.stringify({ module, services }));
  write('src/odd.ts', classes.map((name) => `export class ${name} {}`).join('\n'));
  write(
    'src/main.ts',
    `import { Container, named } from '@heddle/core';
     import { Clock } from './clock.js';
     import * as odd from './odd.js';
     import * as generated from './wiring/shop.js';
     const container = new Container();
     const modules = Object.values(generated);
     container.assemble(modules);
     const keys = [...${JSON.stringify(TEXTS)}.map((name) => named(Clock, name)), ...Object.values(odd)];
     console.log(JSON.stringify([modules[0].name, keys.filter((key) => container.has(key)).length]));`,
  );
  expect(generate(manifest, '-o', OUTPUT).status).toBe(0);
  expect(node(tsc, folder)).toEqual({ status: 0, output: '' });
  expect(JSON.parse(node('out/main.js', folder).output)).toEqual([module, services.length]);
});

test('code in place of an identifier, a path or a lifetime is refused', async () => {
  const bad = ["A'; console.log(1); '", 'A\nB', 'A()', 'data:text/javascript,1', 'A\u200D'];
  const fields = ['key', 'class', 'import', 'keyImport', 'lifetime', 'dependencies'];
  const services = fields.flatMap((field) =>
    // Brackets are common in folder names, and a path is only ever a string.
    bad
      .filter((text) => text !== 'A()' || !/import/i.test(field))
      .map((text) => ({ [field]: text })),
  );
  const rows = services.map(
    (row, n) => `- ${JSON.stringify({ class: `C${n}`, import: './c.js', ...row })}`,
  );
  const { stdout, stderr } = await generateFrom('m.yaml', rows.join('\n'));
  expect(new Set(stderr.match(/^m\.yaml:\d+/gm)).size).toBe(rows.length);
  expect(stdout).toBe('');
});
