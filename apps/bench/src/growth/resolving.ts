import { configureOptimization, Container, token } from '@heddle/core';
import {
  identifyKey,
  instanceOwner,
  isDisposed,
  parentOf,
  passErrorsThrough,
  setScopeSource,
} from '@heddle/core/integration';
import {
  built,
  empty,
  forEachKey,
  type GrowthCase,
  KEEPS,
  line,
  once,
  range,
  wired,
} from './case.js';

class Parent {
  readonly children: object[];
  constructor(...children: object[]) {
    this.children = children;
  }
}

export const resolving: GrowthCase[] = [
  line(
    '`requireResolve` a tree of N singletons',
    once(wired, (c, { top }) => c.requireResolve(top)),
    KEEPS,
  ),
  line(
    '`has` and `resolve` N built keys',
    forEachKey(built, (c, key) => c.has(key) && c.resolve(key)),
  ),
  line(
    '`requireResolveAsync` a tree of N singletons',
    once(wired, (c, { top }) => c.requireResolveAsync(top)),
    KEEPS,
  ),
  line(
    '`resolveAsync` N async keys at once',
    (n) => {
      const { c, keys } = empty(n);
      for (const key of keys) c.registerLazyAsync(key, () => Promise.resolve({}));
      return () => Promise.all(keys.map((key) => c.resolveAsync(key)));
    },
    KEEPS,
  ),
  line('Resolve a tree of N transients with async leaves', (n) => {
    const { c, keys, top } = empty(n);
    keys.forEach((as, i) => {
      const deps = keys.slice(2 * i + 1, 2 * i + 3);
      if (deps.length > 0) c.registerClass(Parent, deps, { as, lifetime: 'transient' });
      else c.registerLazyAsync(as, () => Promise.resolve({}), { lifetime: 'transient' });
    });
    return () => c.requireResolveAsync(top);
  }),
  line(
    '`create` N keys',
    forEachKey(built, (c, key) => c.create(key)),
  ),
  line(
    'Read a `view` of N keys',
    once(built, (c, { keys }) =>
      Object.values(c.view(Object.fromEntries(keys.map((key) => [key.name, key])))),
    ),
  ),
  line(
    'N hot transients, with `configureOptimization` and `enableStaticOptimization`',
    forEachKey(built, (c, key, { top }) => {
      if (key === top) {
        configureOptimization(c, { threshold: 2 });
        c.enableStaticOptimization();
      }
      const as = token<object>('Job');
      c.registerClass(Parent, [key], { as, lifetime: 'transient' });
      range(4, () => c.requireResolve(as));
    }),
    { keeps: true, size: 100 },
  ),
  line(
    '`run` and `bind` N times, reading `current`, `shared` and `root`',
    forEachKey(empty, (c) =>
      c.run(() => Container.current.bind(() => c.root === Container.shared)()),
    ),
  ),
  line(
    '`identifyKey` and `instanceOwner` for N keys',
    forEachKey(built, (c, key) => {
      identifyKey(token('Copy'), key.name);
      instanceOwner(c, key);
    }),
  ),
  line(
    'N scopes under `setScopeSource`, with `passErrorsThrough`, `parentOf` and `isDisposed`',
    once(built, (c, { keys }) => {
      setScopeSource({ current: () => undefined, refusal: () => undefined });
      for (const key of keys) {
        const scope = c.createScope();
        passErrorsThrough(scope, () => false);
        if (!isDisposed(scope)) parentOf(scope)!.requireResolve(key);
      }
      setScopeSource(undefined);
    }),
  ),
];
