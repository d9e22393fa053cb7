import { expect, test } from 'vitest';
import { CORE, expectMarks } from './project.js';

const START = `${CORE}
  enum Name { Upper = 'upper', Trim = 'trim' }
  const c = new Container(), Step = token<object>('Step'), Make = token<(name: Name) => object>('Make');
  declare const chosen: Name, text: string, flag: boolean;`;
const UPPER = 'c.registerInstance(named(Step, Name.Upper), {});';
const TRIM = 'c.registerInstance(named(Step, Name.Trim), {});';

// Each may ask for either name.
const READS = {
  'a value': `c.requireResolve(named(Step, chosen));`,
  'a union of literals': `declare const options: { step: 'upper' | 'trim' }; c.requireResolve(named(Step, options.step));`,
  'a choice': `c.requireResolve(named(Step, flag ? 'upper' : 'trim'));`,
  'a maker': `c.registerMaker(Make, (r, name) => r.requireResolve(named(Step, name))); c.requireResolve(Make);`,
  'a maker that takes any string': `const by = (key: Key<object>) => (r: Resolver, name: string) => r.requireResolve(named(key, name)); c.registerMaker(Make, by(Step)); c.requireResolve(Make);`,
  'a helper that takes any string': `const get = (name: string) => c.requireResolve(named(Step, name)); get(chosen);`,
  'a generic helper': `function add<N extends string>(make: Key<(name: N) => object>, key: Key<object>) { c.registerInstance(make, (name: N) => c.requireResolve(named(key, name))); } add(Make, Step); c.requireResolve(Make);`,
  'nested generic helpers': `const get = <N,>(key: Key<object>) => (name: N) => c.requireResolve(named(key, String(name))); const family = <M,>(key: Key<object>) => ({ get: get<M>(key) }); setTimeout(family<Name>(Step).get);`,
  'a generic class': `class Family<N extends string> { constructor(readonly key: Key<object>) {} get(name: N) { return c.requireResolve(named(this.key, name)); } } class Steps extends Family<Name> {} new Steps(Step).get(JSON.parse(text));`,
  'the keys of a type': `const get = <T,>() => (name: keyof T & string) => c.requireResolve(named(Step, name)); setTimeout(get<{ upper: 1; trim: 2 }>());`,
};

test.each(Object.entries(READS))('a name stands for each member of its type: %s', (_, read) => {
  const [finding] = expectMarks({
    'whole.ts': `${START}\n${UPPER}${TRIM}\n${read}`,
    'lacking.ts': `${START}\n${UPPER}\n${read} // warning NOT_REGISTERED`,
  });
  expect(finding?.path.at(-1)).toBe('Step(trim)');
});

test('a family with no registered name is an error, whatever the type of the name', () => {
  const findings = expectMarks({
    'main.ts': `${START}
      c.requireResolve(named(Step, chosen)); // error NOT_REGISTERED
      c.requireResolve(named(Step, text)); // error NOT_REGISTERED
      c.resolve(named(Step, chosen));`,
  });
  expect(findings[0]?.message).toContain('registers no name of Step');
});

test('a name that is guarded, narrowed or optional need not be registered, and any string is unchecked', () => {
  expectMarks({
    'main.ts': `${START}\n${UPPER}
      if (c.has(named(Step, chosen))) c.requireResolve(named(Step, chosen));
      if (chosen !== Name.Trim) c.requireResolve(named(Step, chosen));
      c.resolve(named(Step, chosen));
      c.requireResolve(named(Step, text)); // unchecked COMPUTED`,
  });
});

test('many missing names share one finding', () => {
  const [finding] = expectMarks({
    'main.ts': `${START}\n${UPPER}
      declare const code: 'upper' | \`\${'a' | 'b' | 'c'}\${1 | 2 | 3 | 4}\`;
      c.requireResolve(named(Step, code)); // warning NOT_REGISTERED`,
  });
  expect(finding?.message).toContain('has 12 names that are not registered');
});

test('warns of a module that is never added, unless a test adds it or it is no module', () => {
  const findings = expectMarks({
    'main.ts': `${START}
      const feature = (name: string, register: (c: Container) => void): Module => ({ name, register });
      const casing = feature('casing', (c) => { ${UPPER} });
      export const trimming = feature('trimming', (c) => { ${TRIM} }); // warning UNUSED
      export const fakes: Module = { name: 'fakes', register(c) {} };
      const plugin = { name: 'plugin', register(server: { port: number }) {} };
      c.assemble([casing]);
      c.requireResolve(named(Step, chosen)); // warning NOT_REGISTERED`,
    'main.test.ts': `${CORE}\nimport { fakes } from './main.js';\nnew Container().assemble([fakes]);`,
  });
  expect(findings[0]?.message).toMatch(/^The module trimming is never added/);
});

test('warns of a key that is always required, but registered in one branch or after a click', () => {
  expectMarks({
    'tsconfig.json': JSON.stringify({
      compilerOptions: { jsx: 'preserve', module: 'nodenext', lib: ['es2023'], types: [] },
    }),
    'main.tsx': `${CORE}
      declare const flag: boolean, other: boolean;
      const c = Container.shared, [A, B, C, D, E, F] = [token('A'), token('B'), token('C'), token('D'), token('E'), token('F')];
      if (flag) c.registerInstance(A, 1); else if (other) c.registerInstance(A, 2);
      if (flag) c.registerInstance(B, 1); else c.registerInstance(B, 2);
      if (flag) c.registerInstance(C, 1); else throw new Error();
      if (flag) c.registerInstance(D, 1);
      if (!c.has(E)) c.registerInstance(E, 1);
      export default function Page() {
        inject(A); // warning NOT_REGISTERED
        inject(B); inject(C); inject(E);
        if (flag) inject(D);
        inject(F); // warning NOT_REGISTERED
        return <button onClick={() => c.registerInstance(F, 1)} />;
      }`,
  });
});
