// Drives the loader as a bundler does, and runs what it gives. Real builds are too slow for so many inputs.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, SourceMap } from 'node:module';
import { join } from 'node:path';
import { transformSync } from '@swc/core';
import { expect, onTestFinished, test } from 'vitest';

const require = createRequire(import.meta.url);
const { withHeddle } = require('../dist/config.cjs');

function load(name: string, source: string, tsconfig: string | Buffer = '{}', isServer = true) {
  const root = mkdtempSync(join(import.meta.dirname, 'fixtures/project-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'tsconfig.json'), tsconfig);
  const config = withHeddle().webpack({ module: { rules: [] } }, { isServer, dev: false });
  const [{ loader, options }] = config.module.rules[0].use;
  return new Promise<{ root: string; code: string; map: never }>((resolve, reject) => {
    const context = {
      resourcePath: join(root, name),
      rootContext: root,
      getOptions: () => options,
      addDependency() {},
      async: () => (error: Error, code, map) =>
        error ? reject(error) : resolve({ root, code, map: map as never }),
    };
    require(loader).default.call(context, source);
  });
}

/** Evaluates the file twice, as two bundles do, and gives `expression` of its copies `a` and `b`. */
async function evaluate(source: string, expression: string, tsconfig = '{}') {
  const { root, code } = await load('file.ts', source, tsconfig);
  const legacyDecorator = tsconfig.includes('experimentalDecorators');
  const compiled = transformSync(code, {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: legacyDecorator },
      transform: { legacyDecorator },
    },
  });
  writeFileSync(join(root, 'file.mjs'), compiled.code);
  const main = `import { Container } from '@heddle/core';
    import * as a from './file.mjs?a';
    import * as b from './file.mjs?b';
    function same(one, other) {
      const container = new Container();
      container.registerInstance(one, 1);
      return container.has(other);
    }
    console.log(JSON.stringify(${expression}));`;
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', main], {
      cwd: root,
      encoding: 'utf8',
    }),
  );
}

const HEAD = `import { Factory, Injected, Service, token } from '@heddle/core';
const Size = token('Size', { live: () => 7 });\n`;

test('a key that is made anew on each call, instance or turn of a loop stays distinct', async () => {
  const source = `${HEAD}
    export const make = () => token('made'), mixin = () => class {};
    export class Box { key = token('own') }
    export const looped = [];
    for (const _ of [1, 2]) looped.push(token('looped'));
    export const twins = [token('twin'), token('twin')]`;
  const pairs = [
    'a.make(), a.make()',
    'a.mixin(), a.mixin()',
    'new a.Box().key, new a.Box().key',
    '...a.looped',
    '...a.twins',
  ];
  expect(await evaluate(source, `[${pairs.map((pair) => `same(${pair})`).join()}]`)).toEqual(
    Array(5).fill(false),
  );
});

test.each([
  ['no semicolons', `export const Key = token('K')\n;[1].forEach(() => {})`],
  ['a cast', `const make = () => token('K'); export const Key = make() as unknown`],
  ['a frozen object', `export const { Key } = Object.freeze({ Key: token<string>('K') })`],
  ['a frozen class', `export const Key = Object.freeze(class {})`],
  ['a class decorator that replaces it', `@((C) => class extends C {}) export class Key {}`],
  ['a static member called name', `export class Key { static name = 'mine' }`],
  ['text that is not ASCII', `// 🧵 é\r\nclass Größe {}\r\nexport { Größe as Key } // no line end`],
  ['a branch', `export let Key; if (Size) Key = token('K'); else Key = class {}`],
])('a key is one across bundles with %s', async (_, source) => {
  expect(await evaluate(HEAD + source, '[a.Key === b.Key, same(a.Key, b.Key)]')).toEqual([
    false,
    true,
  ]);
});

test("another library's token(), and what is no key, are left as they are", async () => {
  const source = `const lexer = { token: () => ({ name: 'word' }) }, none = undefined as any;
    const hostile = () => new Proxy({}, { has() { throw 1 }, get() { throw 2 } });
    const Env = hostile();
    export const values = [lexer.token(), none?.token().name, typeof Env];`;
  expect(await evaluate(source, 'b.values')).toEqual([{ name: 'word' }, null, 'object']);
});

test('instanceof knows subclasses apart, and yields to a class that defines it', async () => {
  const source = `export class Base {} export class Sub extends Base {}
    export class Even { static [Symbol.hasInstance](n) { return n % 2 === 0 } }`;
  const checks =
    '[new a.Sub() instanceof b.Base, new a.Base() instanceof b.Sub, null instanceof b.Base, 2 instanceof b.Even]';
  expect(await evaluate(source, checks)).toEqual([true, false, false, true]);
});

test.each([
  ['standard', '{ "compilerOptions": { "target": "ES2022" } }'],
  ['standard, for an older target', '{ "compilerOptions": { "target": "ES2017" } }'],
  [
    'experimental',
    '\uFEFF// a comment\r\n{ "compilerOptions": { "experimentalDecorators": true, }, }',
  ],
])('every form of member works under decorators that are %s', async (_, tsconfig) => {
  const source = `${HEAD}
    abstract class Base { abstract accessor inherited: number }
    export class Box extends Base {
      @Injected(Size) accessor plain!: number;
      @Injected(Size) private readonly field!: number;
      @Injected(Size) override accessor inherited!: number;
      @Injected(Size) static accessor shared: number;
      @Factory(Size) /* fresh */ accessor made!: number;
    }
    const box = new Box();
    export const values = [box.plain, box['field'], box.inherited, Box.shared, box.made];`;
  expect(await evaluate(source, 'a.values', tsconfig)).toEqual([7, 7, 7, 7, 7]);
});

const SERVICE = 'class Box { constructor(readonly size: number) {} }';

test.each(
  ['{}', '{ "compilerOptions": { "experimentalDecorators": true } }'].flatMap((tsconfig) =>
    [
      `@Service([Size]) export default ${SERVICE}`,
      `@Service([Size]) export default ${SERVICE.replace('Box', '')}`,
      `@Service([Size]) @((C) => class extends C {}) export default ${SERVICE}`,
      `${SERVICE} Service([Size])(Box); export default Box`,
      `export default Service([Size])(${SERVICE})`,
    ].map((source) => [source, tsconfig]),
  ),
)('%s is one service across bundles, under %s', async (source, tsconfig) => {
  const resolved = '[b, a].map((copy) => Container.shared.requireResolve(copy.default))';
  const expression = `(([x, y]) => [x === y, x.size, x instanceof a.default])(${resolved})`;
  expect(await evaluate(HEAD + source, expression, tsconfig)).toEqual([true, 7, true]);
});

test("a mixin's decorator sees the mixin's parameter", async () => {
  const source = `${HEAD} export const sized = (key) => class { @Injected(key) accessor size!: number };
    export const Sized = sized(Size);`;
  expect(await evaluate(source, '[new a.Sized().size, same(a.Sized, b.Sized)]')).toEqual([7, true]);
});

test.each(['class Box {}', 'class Box { @Injected(Size) accessor size!: number }'])(
  'a directive stays first, JSX is left to Next, and the source map holds, with %s',
  async (box) => {
    const source = `'use client';\n${HEAD}${box}\nexport const view = <p>{marker}</p>;`;
    const { code, map } = await load('file.tsx', source);
    expect(code).toMatch(/^'use client';/);
    const lines = code.split('\n');
    const line = lines.findIndex((text) => text.includes('<p>{marker}</p>'));
    expect(new SourceMap(map).findEntry(line, lines[line]!.indexOf('marker'))).toMatchObject({
      originalLine: 4,
      originalColumn: 24,
    });
  },
);

test.each([
  ['a syntax error', 'class Box { @Injected( }', true],
  ['text that looks like a class', 'export const text = "@Injected(A) accessor class B {}"', true],
  ['a class that a browser bundle may drop', '/** @deprecated */ export class Unused {}', false],
])('a file with %s is passed on unchanged', async (_, source, isServer) => {
  expect((await load('file.ts', source, '{}', isServer)).code).toBe(source);
});

test('a tsconfig in UTF-16 is refused, and not read as empty', async () => {
  const tsconfig = Buffer.from('\uFEFF{}', 'utf16le');
  await expect(load('file.ts', 'class Box { accessor size = 1 }', tsconfig)).rejects.toThrow(
    /tsconfig.json .*Save it as UTF-8/,
  );
});
