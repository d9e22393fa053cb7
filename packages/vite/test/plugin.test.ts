import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';
import byDefault, { heddle } from '../src/index.js';
import { configFor, devServer, double, modes, node, project } from './project.js';

const box = `import { double } from './double';
  export class Box { @double accessor size = 21 }`;

const convention = `let seen;
  const spy = (_, second) => { seen = typeof second === 'string' ? 'experimental' : 'standard' };
  class Subject { @spy method() {} }
  export const result = seen;`;

it('is both the default and a named export', () => {
  expect(byDefault).toBe(heddle);
});

describe.each(Object.entries(modes))('in %s', (_, run) => {
  it('applies every kind of decorator', async () => {
    const root = await project({
      'double.ts': double,
      'main.ts': `import { double } from './double';
        const kinds: string[] = [];
        const note = (_: unknown, { kind }: DecoratorContext) => void kinds.push(kind);
        @note export class Before {
          @double accessor a: number = 1;
          @double b = 2;
          @double static accessor c = 3;
          @double accessor #d = 4;
          constructor(readonly e: number) {}
          @note get d() { return this.#d }
          @note method() {}
        }
        export @note class After {}
        const { a, b, d, e } = new Before(5);
        export const result = { values: [a, b, Before.c, d, e], kinds, name: Before.name };`,
    });
    expect(await run(root)).toEqual({
      values: [2, 4, 6, 8, 5],
      kinds: ['getter', 'method', 'class', 'class'],
      name: 'Before',
    });
  });

  it.each([false, true])('builds a @Service (experimentalDecorators: %s)', async (isLegacy) => {
    const core = JSON.stringify(join(import.meta.dirname, '../../core/dist/index.js'));
    const root = await project({
      'tsconfig.json': { compilerOptions: { target: 'ES2022', experimentalDecorators: isLegacy } },
      'clock.ts': `import { Service } from ${core};
        @Service() export default class { now = 7 }`,
      'main.ts': `import { Container, Injected, Service, token } from ${core};
        import Clock from './clock';
        const Label = token<string>('Label');
        @Service([Clock, Label], { init: (it) => { it.isReady = true } })
        export class Receipts {
          static self = () => Receipts;
          @Injected(Label) accessor member!: string;
          isReady = false;
          constructor(readonly clock: Clock, readonly label: string) {}
        }
        class Subclass extends Receipts {}
        const root = new Container();
        root.registerLazy(Label, (r) => r.consumer!.name, { lifetime: 'transient' });
        const it = root.createScope().requireResolve(Receipts);
        const isShared = it === root.requireResolve(Receipts.self());
        export const result = [it.clock.now, it.label, it.member, it.isReady, isShared, !root.resolve(Subclass)];`,
    });
    expect(await run(root)).toEqual([7, 'Receipts', 'Receipts', true, true, true]);
  });

  it('handles private, static and inherited members', async () => {
    const root = await project({
      'double.ts': double,
      'main.ts': `/** A leading comment. */ import { double } from './double';
        class Base {
          @double static accessor #a = 1;
          @double static #b = 2;
          @double #c = 3;
          @double accessor #d = 4;
          all() { this.#d++; return [Base.#a, Base.#b, this.#c, this.#d] }
        }
        const make = (n: number) => class extends Base { @double accessor e = n };
        const [First, Second] = [make(5), make(6)];
        export const result = [...new First().all(), new First().e, new Second().e];`,
    });
    expect(await run(root)).toEqual([2, 4, 6, 9, 10, 12]);
  });

  it('gives each class made by one expression its own decorators', async () => {
    const root = await project({
      'main.ts': `const start = (n: number) => () => ({ init: () => n });
        const accents = 'é😀';
        const wrap = (n: number) => () => ({ made: class { @start(n) accessor value = 0 } });
        const classes = [1].map((n) => class { @start(n) accessor value = 0 });
        classes.push(wrap(2)().made);
        for (const n of [3, 4]) {
          class Looped { @start(n) accessor value = 0 }
          classes.push(Looped);
        }
        export const result = classes.map((Class) => new Class().value);`,
    });
    expect(await run(root)).toEqual([1, 2, 3, 4]);
  });

  it('keeps the order of fields under an older tsconfig target', async () => {
    const root = await project({
      'tsconfig.json': { compilerOptions: { target: 'ES2020' } },
      'double.ts': double,
      'main.ts': `import { double } from './double';
        class Box { first = 1; @double accessor second = this.first; third = this.second + 1 }
        export const result = new Box().third;`,
    });
    expect(await run(root)).toBe(3);
  });

  it('lowers an accessor that has no decorator', async () => {
    const root = await project({
      'main.ts': `export const result = new (class { accessor n = 1 })().n;`,
    });
    expect(await run(root)).toBe(1);
  });

  it.each(['box.js', 'box.mts', 'box.jsx', 'box.ts?variant=1'])('handles %s', async (specifier) => {
    const root = await project({
      'double.ts': double,
      [specifier.replace(/\?.*/, '')]: box,
      'main.ts': `import { Box } from './${specifier}'; export const result = new Box().size;`,
    });
    expect(await run(root)).toBe(42);
  });

  it('leaves a ?raw import as it was written', async () => {
    const root = await project({
      'box.ts': box,
      'main.ts': `export { default as result } from './box.ts?raw';`,
    });
    expect(await run(root)).toBe(box);
  });

  it.each(['esnext', 'node20'])('works beside `using`, with the target %s', async (target) => {
    const root = await project({
      'double.ts': double,
      'main.ts': `import { double } from './double';
        export const result: unknown[] = [];
        export class Lock {
          @double accessor id = 1;
          [Symbol.dispose]() { result.push('released') }
          async work() {
            await using _ = { async [Symbol.asyncDispose]() { result.push('closed') } };
            result.push(this.id);
          }
        }
        using lock = new Lock();
        await lock.work();`,
    });
    expect(await run(root, { oxc: { target } })).toEqual([2, 'closed', 'released']);
  });

  it('works in .tsx beside the React plugin', async () => {
    const root = await project({
      'double.ts': double,
      'view.tsx': `import { double } from './double';
        class Model { @double accessor size: number = 21; label() { return <b>{this.size}</b> } }
        export const View = () => <p>{new Model().label()}</p>;`,
      'main.ts': `import { renderToStaticMarkup } from 'react-dom/server';
        import { View } from './view';
        export const result = renderToStaticMarkup(View());`,
    });
    expect(await run(root, { plugins: [react(), heddle()] })).toBe('<p><b>42</b></p>');
  });

  const on = { compilerOptions: { experimentalDecorators: true } };
  const off = { compilerOptions: { experimentalDecorators: false } };
  const solution = { files: [], references: [{ path: './a.json' }, { path: './b.json' }] };
  it.each([
    ['set', { 'tsconfig.json': on }, 'experimental'],
    ['inherited', { 'tsconfig.json': { extends: './a.json' }, 'a.json': on }, 'experimental'],
    ['overridden', { 'tsconfig.json': { extends: './a.json', ...off }, 'a.json': on }, 'standard'],
    [
      'set in the referenced project',
      {
        'tsconfig.json': solution,
        'a.json': { ...off, include: ['other'] },
        'b.json': { ...on, include: ['*.ts'] },
      },
      'experimental',
    ],
    [
      'set only in another referenced project',
      {
        'tsconfig.json': solution,
        'a.json': { ...on, include: ['other'] },
        'b.json': { ...off, include: ['*.ts'] },
      },
      'standard',
    ],
  ])('respects experimentalDecorators %s', async (_, configs, expected) => {
    expect(await run(await project({ ...configs, 'main.ts': convention }))).toBe(expected);
  });

  it('maps a stack trace back to the source', async () => {
    const root = await project({
      'double.ts': double,
      'main.ts': [
        `import { double } from './double';`,
        `interface Erased {`,
        `  size: number;`,
        `}`,
        `class Box implements Erased {`,
        `  @double accessor size = 1;`,
        `  trace(): string { return new Error().stack!; }`,
        `}`,
        `export const result = new Box().trace().split('\\n')[1];`,
      ].join('\n'),
    });
    expect(await run(root)).toContain('main.ts:7:28');
  });

  it('maps a stack trace through a mixin', async () => {
    const root = await project({
      'double.ts': double,
      'main.ts': [
        `import { double } from './double';`,
        `const sized = (Base: typeof Object) => class extends Base {`,
        `  @double accessor size = 1;`,
        `  trace(): string { return new Error().stack!; }`,
        `};`,
        `export const result = new (sized(Object))().trace().split('\\n')[1];`,
      ].join('\n'),
    });
    expect(await run(root)).toContain('main.ts:4:28');
  });

  it('takes an accessor that overrides another', async () => {
    const root = await project({
      'double.ts': double,
      'main.ts': [
        `import { double } from './double';`,
        `class Base { accessor size = 1; accessor depth = 1; }`,
        `class Box extends Base { @double override accessor size = 2; public override accessor depth = 3; }`,
        `export const result = [new Box().size, new Box().depth];`,
      ].join('\n'),
    });
    expect(await run(root)).toEqual([4, 3]);
  });

  it('reports a syntax error with its file', async () => {
    const root = await project({ 'main.ts': `class Broken { @ accessor = }` });
    await expect(run(root)).rejects.toThrow(/main\.ts/);
  });
});

describe('for the browser', () => {
  it('serves a file without decorators exactly as Vite would', async () => {
    const root = await project({
      'main.ts': `// @see the accessor below\nexport class Mail { to = 'a@b.c'; css = \` @media x\` }`,
    });
    const plain = await devServer(root, { plugins: [] });
    const ours = await devServer(root);
    expect((await ours.transformRequest('/main.ts'))?.code).toBe(
      (await plain.transformRequest('/main.ts'))?.code,
    );
  });

  it('keeps Fast Refresh, bundler hints and native private fields', async () => {
    const root = await project({
      'double.ts': double,
      'view.tsx': `import { double } from './double';
        class Model { @double accessor size = 21; load(url) { return import(/* @vite-ignore */ url) } }
        export function View() { return <p>{new Model().size}</p> }`,
    });
    const server = await devServer(root, { plugins: [react(), heddle()] });
    const code = (await server.transformRequest('/view.tsx'))?.code;
    expect(code).toContain('$RefreshReg$');
    expect(code).toContain('@vite-ignore');
    expect(code).not.toMatch(/@double|WeakMap/);
  });

  it('serves the helpers that lowered code imports', async () => {
    const server = await devServer(await project({ 'double.ts': double, 'box.ts': box }));
    const code = (await server.transformRequest('/box.ts'))?.code;
    const url = /from "(.*_apply_decs.*)"/.exec(code!)![1]!;
    const id = url.replace('/@id/__x00__', '\0');
    expect((await server.transformRequest(id))?.code).toContain('function _apply_decs');
  });

  it('builds a minified page, with an inline script and a web worker', async () => {
    const root = await project({
      'double.ts': double,
      'box.ts': box,
      'index.html': `<script type="module">
        import { double } from './double';
        class Inline { @double accessor size = 2 }
        console.log(new Inline().size);
        globalThis.start = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
        </script>`,
      'worker.ts': `import { Box } from './box'; console.log(new Box().size);`,
    });
    await build(configFor(root, { build: { modulePreload: false } }));
    const printed: string[] = [];
    for (const file of (await readdir(join(root, 'dist/assets'))).sort()) {
      printed.push((await node(root, join('dist/assets', file))).stdout.trim());
    }
    expect(printed).toEqual(['4', '42']);
  });
});

it('works in Vitest, with mocks, `using` and failures on the right line', async () => {
  // The built plugin: Node loads a config's imports itself, and cannot load the lowering's source.
  const plugin = join(import.meta.dirname, '../dist/index.js');
  const root = await project({
    'vitest.config.js': `import heddle from ${JSON.stringify(plugin)};
      export default { plugins: [heddle()] };`,
    'double.ts': double,
    'box.test.ts': [
      `import { expect, it, vi } from 'vitest';`,
      `import { double } from './double';`,
      `vi.mock('./double', () => ({ double: () => ({ init: () => 'mocked' }) }));`,
      `class Box { @double accessor size = 1; [Symbol.dispose]() {} }`,
      `it('passes', () => { using box = new Box(); expect(box.size).toBe('mocked') });`,
      `it('fails', () => { throw new Error('on purpose') });`,
    ].join('\n'),
  });
  const vitest = join(import.meta.dirname, '../node_modules/vitest/vitest.mjs');
  await expect(
    node(root, vitest, 'run', '--reporter=json', '--outputFile=report.json'),
  ).rejects.toMatchObject({ code: 1 });

  const report = JSON.parse(await readFile(join(root, 'report.json'), 'utf8'));
  expect(report.testResults[0].assertionResults).toMatchObject([
    { status: 'passed' },
    { status: 'failed', failureMessages: [expect.stringContaining('box.test.ts:6:27')] },
  ]);
});
