import { test } from 'vitest';
import { expectMarkedFindings, tsconfig, writeProject } from './project.js';

const source = (body: string) => `
  import { Injected, UnifiedDI, inject, token } from '@heddle/core';
  const Key = token('Key', { live: () => 1 });
  ${body}
`;

const member = (declaration: string, mark = '') =>
  source(
    `export class Page {\n @Injected(Key) ${declaration}; ${mark && `// ${mark} DECORATOR`}\n}`,
  );

/** One solution with a project for each case, since each project is judged by its own settings. */
function expectOf(
  cases: Record<string, [options: object, main: string, more?: Record<string, string>]>,
) {
  const references = Object.keys(cases).map((path) => ({ path }));
  const files = Object.entries(cases).flatMap(([name, [options, main, more = {}]]) =>
    Object.entries({ 'tsconfig.json': tsconfig(options), 'main.ts': main, ...more }).map(
      ([file, text]) => [`${name}/${file}`, text],
    ),
  );
  const solution = JSON.stringify({ files: [], references });
  expectMarkedFindings(writeProject({ 'tsconfig.json': solution, ...Object.fromEntries(files) }));
}

test('standard decorators', () => {
  expectOf({
    accessor: [{}, member('accessor x!: number')],
    field: [{}, member('x!: number')],
    privateAccessor: [{}, member('accessor #x!: number')],
    privateField: [{}, member('#x!: number', 'error')],
    erased: [{}, member('declare x: number', 'error')],
    method: [{}, member('x() {}', 'error')],
    getter: [{}, member('get x() { return 1 }', 'error')],
  });
});

test('experimentalDecorators', () => {
  const legacy = { experimentalDecorators: true };
  const built = (mark: string, rest: string) =>
    `${member('x!: number', mark)}\n${rest}\ninject(Page);`;
  expectOf({
    hidden: [legacy, member('x!: number', 'error')],
    defaultTarget: [{ ...legacy, target: undefined }, member('x!: number', 'error')],
    defined: [
      { ...legacy, target: 'ES2020', useDefineForClassFields: true },
      member('x!: number', 'error'),
    ],
    assigned: [{ ...legacy, useDefineForClassFields: false }, member('x!: number')],
    deno: [
      { ...legacy, useDefineForClassFields: false },
      member('x!: number', 'error'),
      { 'deno.json': '{}' },
    ],
    oldTarget: [{ ...legacy, target: 'ES2021' }, member('x!: number')],
    accessor: [legacy, member('accessor x!: number')],
    declared: [legacy, member('declare x: number')],
    static: [legacy, member('static x: number')],
    privateName: [legacy, member('accessor #x!: number', 'error')],
    registered: [legacy, built('warning', 'UnifiedDI.registerClass(Page);')],
    returned: [legacy, built('warning', 'UnifiedDI.registerLazy(Page, () => new Page());')],
    alsoPlain: [legacy, built('error', 'UnifiedDI.registerClass(Page); new Page();')],
    readEarly: [
      legacy,
      source(`
        class Page {
          @Injected(Key) x!: number; // error DECORATOR
          y = this.x;
        }
        UnifiedDI.registerClass(Page);
        inject(Page);
      `),
    ],
  });
});

test('settings that leave the syntax in the output', () => {
  const next = { target: 'ESNext', noEmit: false };
  const accessor = (mark?: string) => member('accessor x!: number', mark);
  const vite = (imports: string) => ({ 'vite.config.js': `${imports}\nexport default {};` });
  expectOf({
    next: [next, accessor('error')],
    nextLegacy: [{ ...next, experimentalDecorators: true }, accessor('error')],
    nextLowered: [{ ...next, useDefineForClassFields: false }, accessor()],
    nextBundled: [{ ...next, noEmit: true }, accessor()],
    nextUndecorated: [next, source('inject(Key);')],
    stripped: [{ erasableSyntaxOnly: true }, accessor('warning')],
    viteAlone: [{}, accessor('warning'), vite('')],
    viteWithPlugin: [{ erasableSyntaxOnly: true }, accessor(), vite(`import '@heddle/vite';`)],
  });
});
