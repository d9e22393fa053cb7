import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const LIBRARIES = 10;
const APPS = 3;
const SERVICES = 37;

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** A service of some 35 lines, which needs the one before it. The first needs the library below. */
function service(index, below) {
  const need = index > 0 ? `Service${index - 1}` : below && `Service${SERVICES - 1}`;
  const from = index > 0 ? `./service-${index - 1}.js` : below;
  const methods = range(4).map(
    (each) => `  total${each}(rows: Row[]): number {
    const kept = rows.filter((row) => row.amount > ${each});
    return kept.reduce((sum, row) => sum + row.amount, ${need ? `this.next.total${each}(kept)` : 0});
  }
`,
  );
  return `${need ? `import { inject } from '@heddle/core';\nimport { ${need} as Next } from '${from}';` : ''}

interface Row {
  id: string;
  amount: number;
}

export class Service${index} {
  ${need ? 'readonly next = inject(Next);' : ''}

${methods.join('\n')}}
`;
}

function module(name, below) {
  return `import type { Module } from '@heddle/core';
${below ? `import { module as below } from '${below}';` : ''}
${range(SERVICES)
  .map((index) => `import { Service${index} } from './service-${index}.js';`)
  .join('\n')}

export { Service${SERVICES - 1} };
export const module: Module = {
  name: '${name}',
  dependsOn: [${below ? 'below' : ''}],
  register(c) {
    ${range(SERVICES)
      .map((index) => `c.registerClass(Service${index});`)
      .join('\n    ')}
  },
};
`;
}

/** Writes 497 files in 13 packages. Each library needs the one before it, and each app needs all ten. */
export function writeWorkspace(folder) {
  const write = (name, text) => {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), typeof text === 'string' ? text : JSON.stringify(text));
  };
  const link = (name, target) => {
    mkdirSync(path.dirname(path.join(folder, 'node_modules', name)), { recursive: true });
    symlinkSync(target, path.join(folder, 'node_modules', name), 'junction');
  };
  write('package.json', { private: true, workspaces: ['packages/*'] });
  link('@heddle/core', fileURLToPath(new URL('../../core', import.meta.url)));

  for (const index of range(LIBRARIES + APPS)) {
    const isApp = index >= LIBRARIES;
    const name = isApp ? `app-${index - LIBRARIES}` : `lib-${index}`;
    const below = index > 0 && `lib-${Math.min(index, LIBRARIES) - 1}`;
    const at = `packages/${name}`;
    write(`${at}/package.json`, {
      name,
      type: 'module',
      ...(!isApp && { exports: './dist/index.js' }),
    });
    write(`${at}/tsconfig.json`, {
      compilerOptions: { target: 'ES2022', module: 'NodeNext', rootDir: 'src', outDir: 'dist' },
      include: ['src'],
    });
    for (const each of range(SERVICES)) write(`${at}/src/service-${each}.ts`, service(each, below));
    write(`${at}/src/index.ts`, module(name, below));
    link(name, path.join(folder, at));
    if (!isApp) continue;
    write(
      `${at}/src/main.ts`,
      `import { Container } from '@heddle/core';
import { module, Service${SERVICES - 1} } from './index.js';

Container.shared.assemble([module]);
Container.shared.requireResolve(Service${SERVICES - 1});
`,
    );
  }
}
