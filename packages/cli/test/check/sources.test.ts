import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkProject } from '@heddle/cli/check';
import { CORE, expectMarks, tsconfig, writeProject } from './project.js';

const KEYS = `${CORE}\nexport const Db = token('Db'), Theme = token('Theme'), Gone = token('Gone');`;

test('a literal require is an import, and casts no doubt', () => {
  expectMarks({
    'keys.cts': KEYS,
    'main.cts': `${CORE}
      import { Db, Gone, Theme } from './keys.cjs';
      declare const require: any, computed: Key<unknown>;
      require('./theme.css');
      const { wire } = require('./wiring.cjs');
      wire(Container.shared, Theme);
      UnifiedDI.registerInstance(computed, 1); // unchecked COMPUTED
      inject(Db); inject(Theme);
      inject(Gone); // error NOT_REGISTERED`,
    'wiring.cjs': `const { UnifiedDI } = require('@heddle/core');
      const keys = require('./keys.cjs');
      UnifiedDI.registerInstance(keys.Db, 1);
      module.exports = { wire(c, key) { c.registerInstance(key, 1); } };`,
  });
});

test('reads CommonJS that is not strict, and lists a script that it cannot parse', () => {
  expectMarks({
    'keys.ts': KEYS,
    'main.ts': `${CORE}
      import { Db, Gone } from './keys.js';
      import legacy, { add } from './legacy.cjs';
      import './typed.js';
      add(Container.shared, Db);
      inject(Db);
      legacy.need(Gone); // error NOT_REGISTERED`,
    'legacy.cjs': String.raw`var reset = "\033[0m\8", mode = 0755, odd = 089;
      exports.add = function (c, key) { c.registerInstance(key, mode); };
      module.exports.need = (key) => require('@heddle/core').inject(key);`,
    'typed.js': `export const size = (text: ?string) => 1; // unchecked COMPUTED`,
  });
});

test('reads the scripts of Vue, Svelte and Astro components, at their own lines', () => {
  const findings = expectMarks({
    'tsconfig.json': tsconfig({ paths: { '@/*': ['./*'] } }),
    'keys.ts': KEYS,
    'main.ts': `${CORE}
      import Page, { wire } from '@/page.vue';
      import { Db } from './keys.js';
      wire(Container.shared);
      inject(Db);`,
    'page.vue': `<!-- <script>inject(Commented)</script> -->
<script lang="ts">
${CORE}
import { Db, Gone, Theme } from './keys.js'
export const wire = (c: Container) => c.registerInstance(Db, '<b>')
</script>
<script setup lang="ts" generic="T extends Map<string, number>">
const theme = inject(Theme) // warning NOT_REGISTERED
const save = () => inject(Gone) // error NOT_REGISTERED
inject(Gone) // heddle-ignore
</script>
<template><button @click="save">{{ theme }}</button></template>`.replaceAll('\n', '\r\n'),
    'panel.svelte': `<svelte:head><script type="application/ld+json">{ "a": 1, "b": 2 }</script></svelte:head>
<script>
  ${CORE}
  import { Gone, Theme } from './keys.js';
  let open = false;
  function choose() { if (open) UnifiedDI.registerInstance(Theme, 'dark'); }
  $: gone = inject(Gone); // error NOT_REGISTERED
</script>
<button on:click={() => { open = true; choose(); }}>{gone}</button>`,
    'home.astro': `---
${CORE}
import { Gone } from './keys.js';
inject(Gone); // error NOT_REGISTERED
---
<h1>Home</h1>`,
  });
  expect(findings.findLast(({ file }) => file === 'page.vue')).toMatchObject({
    line: 9,
    column: 27,
    endLine: 9,
    endColumn: 31,
  });
});

test('checks texts that are not saved, and tells when a file on disk has changed', () => {
  const saved = `${CORE}\nimport { Db } from './keys.js';\nUnifiedDI.registerInstance(Db, 1);\ninject(Db);`;
  const project = writeProject({ 'keys.ts': KEYS, 'main.ts': saved });
  const [main, fresh] = [path.join(project, 'main.ts'), path.join(project, 'fresh.ts')];
  const linesOf = (texts: [string, string][]) =>
    checkProject({ project, texts: new Map(texts) }).findings.map(
      ({ file, line }) => `${path.basename(file)}:${line}`,
    );

  const edited = saved.replace('UnifiedDI.registerInstance(Db, 1);', '\n');
  expect(linesOf([[main, edited]])).toEqual(['main.ts:5']);
  expect(linesOf([[fresh, `${CORE}\ninject(token('New'));`]])).toEqual(['fresh.ts:2']);

  const result = checkProject({ project });
  expect([result.findings, result.textOf(main), result.textOf(fresh), result.isStale()]).toEqual([
    [],
    saved,
    undefined,
    false,
  ]);
  writeFileSync(main, edited);
  expect(result.isStale()).toBe(true);
  expect(linesOf([])).toEqual(['main.ts:5']);
  rmSync(path.join(project, 'tsconfig.json'));
  expect(() => checkProject({ project })).toThrow(expect.objectContaining({ name: 'UsageError' }));
});

test("an import named module is not CommonJS's", () => {
  expectMarks({
    'keys.ts': `${KEYS}\nexport const module: Module = { name: 'db', register: (c) => c.registerInstance(Db, 1) };`,
    'main.ts': `${CORE}\nimport { Db, module } from './keys.js';\nContainer.shared.assemble([module]);\ninject(Db);`,
  });
});
