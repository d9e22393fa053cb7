import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const MODULE_SIZE = 50;

/** The services that service `index` depends on: up to three earlier ones, near and far. */
function dependenciesOf(index) {
  return [...new Set([index - 1, index >> 1, Math.floor(index * 0.9)])].filter(
    (other) => other >= 0 && other < index,
  );
}

/** A third of the services take constructor arguments, a third have members, a third use `inject`. */
function service(index) {
  const needs = dependenciesOf(index);
  const each = (write) => needs.map(write).join('\n  ');
  const wiring = [
    `constructor(${needs.map((other) => `readonly s${other}: Service${other}`).join(', ')}) {}`,
    each((other) => `@Injected(Service${other}) accessor s${other}!: Service${other};`),
    each((other) => `readonly s${other} = inject(Service${other});`),
  ][index % 3];
  return `import { Injected, inject } from '@heddle/core';
${needs.map((other) => `import { Service${other} } from './service-${other}.js';`).join('\n')}

export class Service${index} {
  ${wiring}

  size(): number {
    return ${[1, ...needs.map((other) => `this.s${other}.size()`)].join(' + ')};
  }
}
`;
}

/** Half go through a helper in another file, and half are written out. */
function registration(index) {
  const name = `Service${index}`;
  const needs = index % 3 === 0 ? dependenciesOf(index).map((other) => `s.Service${other}`) : [];
  if (index % 2 === 0) return `add(c, s.${name}, [${needs.join(', ')}]);`;
  const resolved = needs.map((key) => `r.requireResolve(${key})`).join(', ');
  return `c.registerLazy(s.${name}, (r) => new s.${name}(${resolved}));`;
}

function moduleOf(indices) {
  return `import type { Module } from '@heddle/core';
import { add } from './helpers.js';
import * as s from './services.js';

export const module: Module = {
  name: 'from ${indices[0]}',
  register(c) {
    ${indices.map(registration).join('\n    ')}
  },
};
`;
}

/**
 * Writes an application with a file for each service. With `faults` it also has a missing key and a
 * computed one.
 */
export function writeProject(folder, count, faults) {
  const indices = Array.from({ length: count }, (_, index) => index);
  const starts = indices.filter((index) => index % MODULE_SIZE === 0);
  const files = {
    'package.json': JSON.stringify({ name: 'generated', type: 'module' }),
    // The settings under which tsc is quickest.
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        target: 'ES2022',
        lib: ['ES2023', 'ESNext.Disposable'],
        module: 'NodeNext',
        types: [],
        strict: true,
        skipLibCheck: true,
      },
    }),
    'helpers.ts': `import type { Container, Key } from '@heddle/core';

export function add(c: Container, Class: new (...args: any[]) => object, deps: Key<unknown>[]): void {
  c.registerClass(Class, deps);
}
`,
    'services.ts': indices.map((index) => `export * from './service-${index}.js';`).join('\n'),
    'main.ts': `import { Container, token, type Key } from '@heddle/core';
import { Service${count - 1} } from './services.js';
${starts.map((start) => `import { module as m${start} } from './module-${start}.js';`).join('\n')}

Container.shared.assemble([${starts.map((start) => `m${start}`).join(', ')}]);
Container.shared.requireResolve(Service${count - 1});
${faults ? "Container.shared.requireResolve(token('Missing'));" : ''}
${faults ? 'export const provide = (key: Key<number>) => Container.shared.registerInstance(key, 1);' : ''}
`,
  };
  for (const index of indices) files[`service-${index}.ts`] = service(index);
  for (const start of starts)
    files[`module-${start}.ts`] = moduleOf(indices.slice(start, start + MODULE_SIZE));

  mkdirSync(path.join(folder, 'node_modules/@heddle'), { recursive: true });
  const core = fileURLToPath(new URL('../../core', import.meta.url));
  symlinkSync(core, path.join(folder, 'node_modules/@heddle/core'), 'junction');
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
}
