import { readdir, readFile } from 'node:fs/promises';
import { isAbsolute, join } from 'node:path';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { configFor, double, node, project } from './project.js';

it.each([
  ['bare imports, by a pattern', { external: [/^[^./]/] }],
  ['bare imports, by a function', { external: (id: string) => id[0] !== '.' && !isAbsolute(id) }],
  ['node_modules', { external: [/node_modules/] }],
  ['node_modules, file by file', { external: [/node_modules/], output: { preserveModules: true } }],
])('a library that leaves out %s still runs by itself', async (_, rolldownOptions) => {
  const root = await project({
    'double.ts': double,
    'main.ts': `import { double } from './double';
      class Box { @double accessor size = 21 }
      console.log(new Box().size);`,
  });
  const lib = { entry: 'main.ts', formats: ['es', 'cjs'] as ('es' | 'cjs')[], fileName: '[name]' };
  await build(configFor(root, { build: { lib, rolldownOptions, sourcemap: true } }));

  for (const file of await readdir(join(root, 'dist'), { recursive: true })) {
    if (!/\.(c?js|map)$/.test(file)) continue;
    const text = await readFile(join(root, 'dist', file), 'utf8');
    expect(file + text).not.toMatch(/node_modules|virtual:/);
  }
  for (const file of ['dist/main.js', 'dist/main.cjs']) {
    expect((await node(root, file)).stdout).toBe('42\n');
  }
});
