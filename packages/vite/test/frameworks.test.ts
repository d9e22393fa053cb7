import { readFile } from 'node:fs/promises';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import babel from '@rolldown/plugin-babel';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react, { reactCompilerPreset } from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { build, type PluginOption } from 'vite';
import { describe, expect, it } from 'vitest';
import heddle from '../src/index.js';
import { configFor, devServer, double, modes, node, project } from './project.js';

const orders = [
  ['first', (theirs: PluginOption) => [heddle(), theirs]],
  ['last', (theirs: PluginOption) => [theirs, heddle()]],
] as const;

const experimental = { compilerOptions: { experimentalDecorators: true, jsx: 'react-jsx' } };

describe.each([
  ['Babel', () => [react(), babel({ presets: [reactCompilerPreset()] })]],
  ['Rust', () => react({ compiler: true })],
])('beside React Compiler in %s', (_, compiler) => {
  const main = `import { renderToStaticMarkup } from 'react-dom/server';
    import { View } from './view';
    console.log(renderToStaticMarkup(<View unit="px" />));`;
  const view = [
    `import { double, type Unused } from './double';`,
    `import { Base } from './base';`,
    `interface Props {`,
    `  unit: string;`,
    `}`,
    `class Model extends Base { @double accessor size: number = 21 }`,
    `export function View({ unit }: Props) { return <p>{new Model().size + unit}, {new Model().depth}</p> }`,
    `export const landmark = 'here';`,
  ].join('\n');
  const base = `import { double } from './double';
    export class Base { @double accessor depth = <number>1 }`;

  /** The compiler runs only on what is built for a browser. */
  async function buildAndRun(root: string, plugins: PluginOption[]) {
    const lib = { entry: 'main.tsx', formats: ['es' as const], fileName: 'main' };
    const rolldownOptions = { external: [/^react/] };
    await build(configFor(root, { plugins, build: { lib, rolldownOptions } }));
    expect(await readFile(join(root, 'dist/main.js'), 'utf8')).toContain('react/compiler-runtime');
    return (await node(root, 'dist/main.js')).stdout.trim();
  }

  it.each(orders)('builds, and the component is compiled, when listed %s', async (_, list) => {
    const root = await project({
      'double.ts': double,
      'base.ts': base,
      'view.tsx': view,
      'main.tsx': main,
    });
    expect(await buildAndRun(root, list(compiler()))).toBe('<p>42px, 2</p>');
  });

  it('serves a compiled component with Fast Refresh and a true source map', async () => {
    const root = await project({ 'double.ts': double, 'base.ts': base, 'view.tsx': view });
    const server = await devServer(root, { plugins: [compiler(), heddle()] });
    const { code, map } = (await server.transformRequest('/view.tsx'))!;
    expect(code).toMatch(/compiler-runtime[^]*\$RefreshReg\$/);
    expect(code).not.toContain('@double');
    const lines = code.split('\n');
    const line = lines.findIndex((text) => text.includes('const landmark'));
    const entry = new SourceMap(map as never).findEntry(line, lines[line]!.indexOf('landmark'));
    expect(entry).toMatchObject({ originalLine: 7 });
  });

  it('follows experimentalDecorators', async () => {
    const root = await project({
      'tsconfig.json': experimental,
      'view.tsx': `let seen: unknown;
        const spy = (_: unknown, name: unknown) => { seen = name };
        class Subject { @spy method() {} }
        export function View({ unit }) { return <p>{seen + unit}</p> }`,
      'main.tsx': main,
    });
    expect(await buildAndRun(root, [compiler(), heddle()])).toBe('<p>methodpx</p>');
  });
});

describe.each(Object.entries(modes))('in %s', (_, run) => {
  const vueMain = `import { createSSRApp } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    import View from './View.vue';
    export const result = await renderToString(createSSRApp(View));`;

  it.each([
    ['<script setup lang="ts">', 'first', undefined],
    ['<script setup>', 'last', undefined],
    ['<script setup lang="ts">', 'last', ['decoratorAutoAccessors']],
    ['<script setup lang="ts">', 'first', ['decorators']],
  ] as const)("lowers Vue's %s, listed %s, with the parser plugins %j", async (tag, at, given) => {
    const root = await project({
      'double.ts': double,
      'View.vue': `${tag}
        import { double } from './double';
        class Model { @double accessor size = 21 }
        const model = new Model();
        </script><template><p @click="model.size++">{{ model.size }}</p></template>`,
      'main.ts': vueMain,
    });
    const theirs = vue(given && { script: { babelParserPlugins: [...given] } });
    const plugins = at === 'first' ? [heddle(), theirs] : [theirs, heddle()];
    expect(await run(root, { plugins })).toBe('<p>42</p>');
  });

  it('lets Vue read the type of props from a file with accessors', async () => {
    const root = await project({
      'double.ts': double,
      'model.ts': `import { double } from './double';
        export interface Props { unit?: string }
        export class Model { @double accessor size = 21 }`,
      'View.vue': `<script setup lang="ts">
        import { Model, type Props } from './model';
        const { unit = 'px' } = defineProps<Props>();
        </script><template><p>{{ new Model().size + unit }}</p></template>`,
      'main.ts': vueMain,
    });
    expect(await run(root, { plugins: [vue(), heddle()] })).toBe('<p>42px</p>');
  });

  it.each(orders)("lowers Svelte's modules and components, listed %s", async (_, list) => {
    const root = await project({
      'double.ts': double,
      'counter.svelte.ts': `import { double } from './double';
        export class Counter {
          before = $state(1);
          @double accessor step: number = 1;
          count = $state(3);
          @double plain = 1;
          next = $derived(this.before + this.step + this.count + this.plain);
        }`,
      'Plain.svelte': `<script>
        import { double } from './double';
        class Model { @double accessor size = 5 }
        </script>{new Model().size}`,
      'View.svelte': `<script module lang="ts">
        import { double } from './double';
        class Model { @double accessor size: number = 21 }
        </script>
        <script lang="ts">
        import { Counter } from './counter.svelte';
        import Plain from './Plain.svelte';
        const { unit = 'px' }: { unit?: string } = $props();
        class Local { @double accessor size: number = 2 }
        </script>
        <p>{new Model().size}{unit} {new Local().size} {new Counter().next} <Plain /></p>`,
      'main.ts': `import { render } from 'svelte/server';
        import View from './View.svelte';
        export const result = render(View).body.replace(/<!--.*?-->/g, '');`,
    });
    const plugins = list(svelte({ configFile: false }));
    expect(await run(root, { plugins })).toBe('<p>42px 4 8 10</p>');
  });
});
