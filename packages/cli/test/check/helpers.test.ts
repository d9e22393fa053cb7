import { describe, expect, test } from 'vitest';
import { CORE, expectMarks, tsconfig } from './project.js';

// Each registers A and B in `c`, and must neither register Gone nor cast doubt on it.
const REGISTERING = {
  'a helper': `function add(c, C) { c.registerClass(C); } add(c, A); add(c, B);`,
  'nested helpers': `const one = (C) => c.registerClass(C), two = (X, Y) => { one(X); one(Y); }; two(A, B);`,
  'a curried helper': `const into = (c) => (C) => c.registerClass(C); const add = into(c); add(A); [B].forEach(add);`,
  'rest parameters': `function add(...all) { for (const C of all) c.registerClass(C); } add(A, ...[B]);`,
  'a table of objects': `for (const { Class, as = Class, ...options } of [{ Class: A }, { Class: class {}, as: B, lifetime: 'transient' }]) c.registerClass(Class, [], { as, ...options });`,
  'a table of pairs': `[[A, 1], [B, 2]].forEach(([key, value]) => c.registerInstance(key, value));`,
  'a map': `for (const [key, make] of new Map([[A, () => 1], [B, () => 2]])) c.registerLazy(key, make);`,
  'a set that is filled': `const all = new Set(); all.add(A).add(B); all.forEach((C) => c.registerClass(C));`,
  'a list that is pushed to': `const all = [A]; if (flag) all.push(B); for (let i = 0; i < all.length; i++) c.registerClass(all[i]);`,
  'array methods': `[[A], [undefined]].flat().concat(B).filter(Boolean).map((C) => ({ C })).forEach(({ C }) => c.registerClass(C));`,
  reduce: `[A, B].reduce((to, C) => (to.registerClass(C), to), c);`,
  'the values of an object': `const all = { A, ...{ B } }; for (const name in all) c.registerClass(all[name]);`,
  'a namespace': `namespace N { export const one = A, two = B; } Object.values(N).forEach((C) => c.registerClass(C));`,
  'a fluent class': `class Binder { #c; constructor(c) { this.#c = c; } add(C) { this.#c.registerClass(C); return this; } } new Binder(c).add(A).add(B);`,
  'a subclass of Container': `class App extends Container { add(C) { this.registerClass(C); } } const own = new App(); own.add(A); own.add(B); c.registerInstance(A, own.requireResolve(A)); c.registerInstance(B, own.requireResolve(B));`,
  'a static method': `class Base { static key: any; static install() { c.registerInstance(this.key, 1); } } class X extends Base { static key = A; } class Y extends Base { static key = B; } X.install(); Y.install();`,
  'a class decorator': `const all = []; const Service = (key) => (C) => void all.push([key, C]); @Service(A) class X {} @Service(B) class Y {} for (const [as, C] of all) c.registerClass(C, [], { as });`,
  'call, apply and bind': `function add(C) { this.registerClass(C); } add.call(c, A); const bound = c.registerClass.bind(c); bound.apply(undefined, [B]);`,
  'a recursive helper': `function add(tree) { if (Array.isArray(tree)) tree.forEach(add); else c.registerClass(tree); } add([[A], [[B]]]);`,
  'a helper that looks at what it is given': `function add(p) { if (typeof p === 'function') c.registerClass(p); else if ('value' in p) c.registerInstance(p.key, p.value); else c.alias(p.key, p.to); } add(A); add({ key: B, value: 1 });`,
  'a method that is chosen': `const add = (how, key) => c[how](key, () => 1); add('register', A); add('registerLazy', B);`,
  'a function of the API that is chosen': `const store = flag ? UnifiedDI.register : UnifiedDI.registerLazy; store(A, () => 1); (c as any).registerClass(B);`,
  promises: `await Promise.all([A, B].map(async (C) => c.registerClass(await Promise.resolve(C).then((same) => same))));`,
  'a module that a helper makes': `const moduleOf = (...all) => ({ name: 'm', register: (c) => all.forEach((C) => c.registerClass(C)) }); c.assemble([moduleOf(A), moduleOf(B)]);`,
};

// Each requires `Key`, once.
const READING = {
  'a helper': `const get = (key) => c.requireResolve(key); get(Key);`,
  'nested helpers': `const get = (r, key) => r.requireResolve(key), all = (...keys) => keys.map((key) => get(c, key)); all(Key);`,
  'a loop': `for (const key of [Key]) inject(key);`,
  'the API as a callback': `[Key].map((key) => key).map(UnifiedDI.requireResolve);`,
  'deps that a helper passes on': `class S {} const add = (C, ...deps) => c.registerClass(C, deps); add(S, Key); inject(S);`,
  'a factory that a helper makes': `const S = token('S'), from = (key) => (r) => r.requireResolve(key); c.registerLazy(S, from(Key)); inject(S);`,
  'a decorator that a helper makes': `const Needs = (key) => Injected(key); class S { @Needs(Key) accessor x; } new S();`,
  'a decorator around ours': `const Needs = (key) => (target, context) => Injected(key)(target, context); class S { @Needs(Key) accessor x; } new S();`,
  'a mixin': `const With = (key) => class { x = inject(key); }; class S extends With(Key) {} new S();`,
  'a base class': `class Base { constructor(key) { this.x = injectLazy(key); } } class S extends Base { constructor() { super(Key); } } new S();`,
  'a record': `const pick = (keys) => Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, inject(key)])); pick({ x: Key });`,
};

const START = `${CORE}\nconst c = Container.shared;\ndeclare const flag: boolean;`;

describe('follows keys through', () => {
  test.each(Object.entries(REGISTERING))('%s, to register', (_, code) => {
    expectMarks({
      'main.ts': `${START}
        class A {} class B {} class Gone {}
        ${code}
        inject(A); inject(B);
        inject(Gone); // error NOT_REGISTERED`,
    });
  });

  test.each(Object.entries(READING))('%s, to read', (_, code) => {
    expectMarks({
      'main.ts': `${START}
        { const Key = token('Present'); c.registerInstance(Key, 1); ${code} }
        { const Key = token('Gone'); ${code} } // error NOT_REGISTERED`,
    });
  });
});

test('reports a key where the caller wrote it, across files, and a computed one at the line that causes it', () => {
  const findings = expectMarks({
    'helpers.ts': `${CORE}
      export function addView(c: Container, View: new () => object) { c.registerClass(View); }
      export const need = (key: Key<unknown>) => UnifiedDI.requireResolve(key);`,
    'main.ts': `${START}
      import { addView, need } from './helpers.js';
      declare function choose(Class: unknown): new () => object;
      class Circle {} class Square {} class Line {}
      addView(c, Circle);
      addView(c, choose(Square)); // unchecked COMPUTED
      need(Circle);
      need(Square); // unchecked NOT_REGISTERED
      need(Line); // error NOT_REGISTERED`,
  });
  expect(findings[1]?.message).toContain('it may be the computed key at main.ts:8:18');
});

test('makes a key for each call of a helper, and works out names', () => {
  expectMarks({
    'main.ts': `${START}
      const make = () => token('Same'), wrapped = () => make();
      const [One, Two] = [wrapped(), wrapped()];
      function define(label: string) { const key = token(label, { live: () => 1 }); return key; }
      const Db = token('Db'), db = (name: string) => named(Db, \`\${name}-db\`);
      for (const name of ['eu', 'us']) c.registerInstance(db(name), 1);
      c.registerInstance(One, 1);
      [One, define('x'), db('eu'), named(Db, 'us-db')].forEach((key) => inject(key));
      inject(Two); // error NOT_REGISTERED
      inject(db('asia')); // error NOT_REGISTERED`,
  });
});

test('finds cycles and captives through helpers, and keeps the calls of one helper apart', () => {
  expectMarks({
    'main.ts': `${START}
      const link = (from, to, lifetime = 'singleton') => c.registerLazy(from, (r) => r.requireResolve(to), { lifetime });
      const [A, B, C, D, E, F, G, User] = [token('A'), token('B'), token('C'), token('D'), token('E'), token('F'), token('G'), token('User')];
      link(A, B); link(B, C); c.registerInstance(C, 1);
      link(D, E); // error CYCLE
      link(E, D);
      c.registerLazy(User, () => 1, { lifetime: 'scoped' });
      link(F, User, 'transient');
      link(G, F); // error CAPTIVE
      inject(A); inject(G);`,
  });
});

test('requires the parameters of a class that a helper registers by reflection', () => {
  const files = (registration: string, mark: string) => ({
    'tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    'main.ts': `${START}
      import { Inject, Injectable, autoRegister } from '@heddle/core/reflect';
      const Db = token('Db'), Cache = token('Cache');
      @Injectable() class Save {
        constructor(@Inject(Db) db: unknown, @Inject(optional(Cache)) cache: unknown) {} ${mark}
      }
      function addCommand(c: Container, Command: new (...args: never) => object) { autoRegister(c, Command); }
      addCommand(c, Save);
      ${registration}
      inject(Save);`,
  });
  expectMarks(files('c.registerInstance(Db, 1);', ''));
  expectMarks(files('', '// error NOT_REGISTERED'));
});

test('makes no error of a read that may not happen', () => {
  expectMarks({
    'main.ts': `${START}
      const Gone = token('Gone'), Here = token('Here');
      c.registerInstance(Here, 1);
      const ifThere = (key) => (c.has(key) ? c.requireResolve(key) : undefined);
      const isBound = (key) => c.has(key), need = (key) => inject(key);
      const get = (key, isOptional) => (isOptional ? c.resolve(key) : c.requireResolve(key));
      ifThere(Gone);
      get(Gone, true);
      try { inject(Gone); } catch {}
      class Page { @Injected(Gone) accessor x; }
      new Page().x = 1;
      if (isBound(Gone)) need(Gone);
      for (const key of [Here, Gone]) { if (!c.has(key)) continue; inject(key); }
      for (const key of [Here, Gone]) if (key !== Gone) inject(key);
      [Here, Gone].filter((key) => c.has(key)).map(need); // unchecked NOT_REGISTERED
      inject({ a: Here, b: Gone }[String(flag)]); // unchecked NOT_REGISTERED
      get(Gone, false); // error NOT_REGISTERED`,
  });
});

test('ends on code that has no end', () => {
  expectMarks({
    'main.ts': `${START}
      const Key = token('Key');
      function nest(c, depth) { inject(Key); return nest(c.createChild(), { depth }); }
      class Tree { left = new Tree(); key = Key; grow() { return new Tree().grow(); } }
      let text = '', scope = c;
      while (flag) { text += 'a'; text = \`\${text}b\`; scope = scope.createScope(); }
      const wrap = (f) => () => wrap(f)();
      c.registerInstance(Key, [nest(c, 0), new Tree(), wrap(wrap), scope.requireResolve(Key)]);
      export const sum = ${Array(5000).fill('text').join(' + ')};`,
  });
});
