import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkProject } from '@heddle/cli/check';
import { writeProject } from './project.js';

const CONTAINERS = ['root', 'root', 'root', 'child', 'grandchild', 'other'];
const KEYS = [0, 1, 2, 3];

const container = fc.constantFrom(...CONTAINERS);
// A key needs only later ones, so that there are no cycles.
const registration = fc
  .record({
    key: fc.constantFrom(...KEYS),
    step: fc.integer({ min: 1, max: 4 }),
    lifetime: fc.constantFrom('singleton', 'singleton', 'transient', 'hierarchy'),
    form: fc.constantFrom('provide', 'provideAll', 'fluent'),
  })
  .map(({ key, step, lifetime, form }) => {
    const args = `K${key}, [${key + step < KEYS.length ? `K${key + step}` : ''}], '${lifetime}'`;
    return form === 'provide'
      ? `provide(c, ${args});`
      : form === 'fluent'
        ? `new Fluent(c).add(${args});`
        : `provideAll(c, [[${args}]]);`;
  });
const module = fc.record({
  registrations: fc.array(registration, { minLength: 1, maxLength: 3 }),
  follows: fc.boolean(),
  replaces: fc.constantFrom('', '', '', 'K0', 'K1, K2'),
  addedTo: fc.option(container, { nil: undefined }),
});
const program = fc.record({
  modules: fc.array(module, { minLength: 2, maxLength: 3 }),
  reads: fc.array(fc.tuple(container, fc.constantFrom(...KEYS), fc.boolean()), {
    minLength: 1,
    maxLength: 2,
  }),
});
type Program = typeof program extends fc.Arbitrary<infer T> ? T : never;

const PRELUDE = `import { Container, inject, token } from '@heddle/core';
const provide = (c, key, deps, lifetime) => c.registerLazy(key, (r) => deps.map((dep) => r.requireResolve(dep)), { lifetime });
const provideAll = (c, rows) => { for (const row of rows) provide(c, ...row); };
class Fluent { constructor(c) { this.c = c; } add(key, deps, lifetime) { this.c.registerClass(class {}, deps, { as: key, lifetime }); } }
const attempt = (run) => { try { run(); console.log('none'); } catch (error) { console.log(error.code); } };`;

function lineOf({ modules, reads }: Program) {
  const declared = modules.map(({ registrations, follows, replaces }, index) => {
    const dependsOn = follows && index > 0 ? `m${index - 1}` : '';
    return `const m${index} = { name: 'm${index}', dependsOn: [${dependsOn}], replaces: [${replaces}], register(c) { ${registrations.join(' ')} } };`;
  });
  const added = [...new Set(CONTAINERS)].map(
    (name) =>
      `${name}.assemble([${modules.flatMap(({ addedTo }, index) => (addedTo === name ? `m${index}` : [])).join()}]);`,
  );
  return [
    `attempt(() => { const ${KEYS.map((key) => `K${key} = token('K${key}')`).join()};`,
    'const root = new Container(), other = new Container(), child = root.createChild(), grandchild = child.createChild();',
    // With this, each key is registered somewhere, and only what is asked for counts.
    `const elsewhere = new Container(); ${KEYS.map((key) => `elsewhere.registerInstance(K${key}, 1);`).join(' ')}`,
    ...declared,
    ...added,
    ...reads.map(([from, key, isAmbient]) =>
      isAmbient ? `${from}.run(() => inject(K${key}));` : `${from}.requireResolve(K${key});`,
    ),
    '});',
  ].join(' ');
}

test('finds an error in just those random programs of modules, helpers and containers that throw', () => {
  const lines = fc
    .sample(program, { seed: Number(process.env.SEED ?? 15), numRuns: 300, unbiased: true })
    .map(lineOf);
  const source = [PRELUDE, ...lines].join('\n');
  const folder = writeProject({ 'main.ts': source });
  const { findings } = checkProject({ project: folder });

  writeFileSync(path.join(folder, 'run.js'), source);
  const { stdout, stderr } = spawnSync(process.execPath, ['run.js'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  const thrown = stdout.trim().split('\n');

  const firstLine = PRELUDE.split('\n').length + 1;
  const disagreements = lines.flatMap((wiring, index) => {
    const errors = findings.filter(
      ({ line, severity }) => line === firstLine + index && severity === 'error',
    );
    const code = thrown[index];
    const agrees =
      code === 'none' ? errors.length === 0 : errors.some((error) => error.code === code);
    return agrees ? [] : { wiring, code, errors: errors.map(({ message }) => message) };
  });
  expect(disagreements.slice(0, 3)).toEqual([]);
  expect(findings.filter(({ severity }) => severity === 'unchecked')).toEqual([]);
  for (const code of ['none', 'NOT_REGISTERED', 'DUPLICATE']) {
    expect(thrown.filter((each) => each === code).length).toBeGreaterThan(10);
  }
});
