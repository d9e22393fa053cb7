// What only the built package can show, beyond the table.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FORMS } from './forms.js';
import { tsc } from './recipes.js';
import { createProject, runRecipe } from './support/project.js';

const MANUAL = readFileSync(new URL('../../docs/reference/reflect.md', import.meta.url), 'utf8');

const tsc7 = { ...tsc, build: 'npx tsc7' };

async function outputs(context, recipe, files, options) {
  const results = await runRecipe(recipe, await createProject(context, files, options));
  return [...new Set(results.map(({ output }) => output.trim()))];
}

describe.concurrent.for([{ commonjs: false }, { commonjs: true }])('%o', ({ commonjs }) => {
  test('the types need neither skipLibCheck nor a newer lib', async (context) => {
    const source = ['', '/testing', '/component', '/reflect']
      .map((entry, index) => `export * as entry${index} from '@heddle/core${entry}';\n`)
      .join('');
    const files = { ...tsc.files({ skipLibCheck: false }), 'src/main.ts': source };
    expect(await outputs(context, tsc7, files, { commonjs })).toEqual(['']);
  });

  test('only the reflect entry needs reflect-metadata', async (context) => {
    const load = commonjs ? 'require' : 'await import';
    const main = `
      for (const entry of ['', '/testing', '/component']) ${load}('@heddle/core' + entry);
      console.log(typeof Reflect.getMetadata);
      try { ${load}('@heddle/core/reflect'); } catch (error) { console.log(error.message); }`;
    const options = { commonjs, onlyCore: true };
    expect(await outputs(context, { run: 'node main.js' }, { 'main.js': main }, options)).toEqual([
      expect.stringMatching(/^undefined\nCannot find (package|module) 'reflect-metadata'/),
    ]);
  });
});

describe.concurrent('a circular import between ES modules, with emitDecoratorMetadata', () => {
  const project = (type) => ({
    ...tsc.files(FORMS.reflected.options),
    'src/hen.ts': `
      import { forwardRef } from '@heddle/core';
      import { Injected } from '@heddle/core/reflect';
      import { Egg } from './egg.js';
      export class Hen { @Injected(forwardRef(() => Egg)) egg!: ${type}; }`,
    'src/egg.ts': `
      import { Hen } from './hen.js';
      export class Egg { hatch = () => new Hen(); }`,
    'src/main.ts': `
      import { UnifiedDI } from '@heddle/core';
      import { Egg } from './egg.js';
      UnifiedDI.registerClass(Egg);
      console.log(new Egg().hatch().egg instanceof Egg);`,
  });

  test("stops in the compiler's own output, as the manual says", async (context) => {
    const message = "ReferenceError: Cannot access 'Egg' before initialization";
    expect(MANUAL).toContain(message);
    for (const output of await outputs(context, tsc7, project('Egg'))) {
      expect(output).toContain(message);
    }
  });

  test('works with the cure in the manual', async (context) => {
    const type = 'InstanceType<typeof Egg>';
    expect(MANUAL).toContain(type);
    expect(await outputs(context, tsc, project(type))).toEqual(['true']);
  });
});
