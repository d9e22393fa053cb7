import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { check, writeProject } from './project.js';

const SERVICES = 4;
const EDGES = ['argument', 'inject', 'optional', 'member', 'optionalMember', 'readMember'] as const;
const FORMS = [
  'class',
  'class',
  'factory',
  'factory',
  'alias',
  'value',
  'declared',
  'none',
] as const;
const LIFETIMES = ['singleton', 'singleton', 'transient', 'graph', 'hierarchy', 'scoped', 'weak'];

const target = fc.nat(SERVICES - 1);
const service = fc.record({
  form: fc.constantFrom(...FORMS),
  lifetime: fc.constantFrom(...LIFETIMES),
  aliased: target,
  edges: fc.array(fc.record({ kind: fc.constantFrom(...EDGES), to: target }), { maxLength: 2 }),
});
type Service = typeof service extends fc.Arbitrary<infer T> ? T : never;

function sourceOf({ form, lifetime, aliased, edges }: Service, index: number) {
  const key = `K${index}`;
  if (form === 'none') return '';
  if (form === 'alias') return `c.alias(${key}, K${aliased});`;
  if (form === 'value') return `c.registerInstance(${key}, {});`;
  if (form === 'declared') return `c.declareScoped(${key}); scope.registerInstance(${key}, {});`;

  const members = edges.map(
    ({ kind, to }, at) =>
      ({
        argument: '',
        inject: `f${at} = inject(K${to});`,
        optional: `f${at} = inject(K${to}, { optional: true });`,
        member: `@Injected(K${to}) accessor m${at};`,
        optionalMember: `@Injected(K${to}, { optional: true }) accessor m${at};`,
        readMember: `@Injected(K${to}) accessor m${at}; f${at} = this.m${at};`,
      })[kind],
  );
  const deps = edges.filter(({ kind }) => kind === 'argument').map(({ to }) => `K${to}`);
  const resolved = deps.map((dep) => `r.requireResolve(${dep})`).join();
  return [
    `class S${index} { ${members.join(' ')} constructor(...parts) { built.push(this); } }`,
    form === 'class'
      ? `c.registerClass(S${index}, [${deps.join()}], { as: ${key}, lifetime: '${lifetime}' });`
      : `c.registerLazy(${key}, (r) => new S${index}(${resolved}), { lifetime: '${lifetime}' });`,
  ].join(' ');
}

/** A wiring on one line, which builds every registered key in a scope and reads every member. */
function lineOf(services: Service[]) {
  const keys = services.map((_, index) => `K${index} = token('K${index}')`);
  const registered = services.flatMap(({ form }, index) => (form === 'none' ? [] : `K${index}`));
  return [
    `{ const c = new Container(), scope = c.createScope(), built = [], ${keys.join()};`,
    ...services.map(sourceOf),
    `exercise(scope, built, [${registered.map((key) => `() => scope.resolve(${key})`).join()}]); }`,
  ].join(' ');
}

const PRELUDE = `import { Container, Injected, inject, token } from '@heddle/core';
function exercise(scope, built, reads) {
  const codes = new Set();
  const attempt = (read) => { try { scope.run(read); } catch (error) { codes.add(error.code); } };
  reads.forEach(attempt);
  // Transients that read each other lazily would go on for ever.
  for (let at = 0; at < Math.min(built.length, 300); at++) {
    for (const name of ['m0', 'm1']) attempt(() => built[at][name]);
  }
  console.log(JSON.stringify([...codes]));
}`;

test('finds an error in just those random wirings that throw in the real container', async () => {
  const wirings = fc.sample(fc.array(service, { minLength: SERVICES, maxLength: SERVICES }), {
    seed: Number(process.env.SEED ?? 5),
    numRuns: 600,
    unbiased: true,
  });
  const lines = wirings.map(lineOf);
  const source = [PRELUDE, ...lines].join('\n');
  const folder = writeProject({ 'main.ts': source });
  const findings = (await check(folder)).findings.filter(({ severity }) => severity !== 'warning');

  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2022 },
  });
  writeFileSync(path.join(folder, 'run.js'), outputText);
  const { stdout, stderr } = spawnSync(process.execPath, ['run.js'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  const thrown: string[][] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  const firstLine = PRELUDE.split('\n').length + 1;
  const disagreements = lines.flatMap((wiring, index) => {
    const own = findings.filter(({ line }) => line === firstLine + index);
    const codes = thrown[index]!;
    // One fault can hide another at run time, so only some of the errors need show there.
    const isSound = codes.length > 0 || own.every(({ severity }) => severity !== 'error');
    const isComplete = codes.every((code) => own.some((finding) => finding.code === code));
    return isSound && isComplete ? [] : { wiring, codes, own: own.map(({ message }) => message) };
  });
  expect(disagreements).toEqual([]);
  expect(new Set(thrown.flat())).toEqual(new Set(['NOT_REGISTERED', 'CYCLE', 'CAPTIVE']));
  expect(thrown.filter((codes) => codes.length === 0).length).toBeGreaterThan(50);
});
