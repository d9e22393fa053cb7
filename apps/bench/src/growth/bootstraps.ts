import { Container, type Module, type Setup, token } from '@heddle/core';
import { override, withOverrides } from '@heddle/core/testing';
import { setImmediate } from 'node:timers/promises';
import {
  built,
  Closable,
  empty,
  forEachKey,
  type GrowthCase,
  KEEPS,
  line,
  once,
  range,
  tokens,
} from './case.js';

const Pool = token<object>('Pool');
const tenantKeys = tokens(10);

const startTenant: Setup = async (c) => {
  await c.registerAsync(Pool, () => setImmediate({}));
  for (const key of tenantKeys) c.register(key, () => ({}));
};

/** Modules that each register one key, and depend on the two before them. */
function layered(n: number): Module[] {
  const modules: Module[] = [];
  for (const key of tokens(n)) {
    modules.push({
      name: key.name,
      dependsOn: modules.slice(-2),
      register: (c) => c.registerInstance(key, {}),
    });
  }
  return modules;
}

export const bootstraps: GrowthCase[] = [
  line(
    '`bootstrap` N keys',
    once(empty, (c, { keys }) =>
      c.bootstrap(() => keys.forEach((key) => c.register(key, () => ({})))),
    ),
    KEEPS,
  ),
  line(
    '`bootstrapAsync` N async keys',
    once(empty, (c, { keys }) =>
      c.bootstrapAsync(() => {
        for (const key of keys) void c.registerAsync(key, () => Promise.resolve({}));
      }),
    ),
    KEEPS,
  ),
  line(
    'Roll back a bootstrap that replaced N keys',
    once(built, (c, { keys }) =>
      c
        .bootstrap(() => {
          for (const key of keys) c.register(key, () => new Closable());
          throw new Error('The setup failed.');
        })
        .catch(() => {}),
    ),
  ),
  line(
    'Bootstrap N tenants at once',
    (n) => {
      const c = new Container();
      return () => Promise.all(range(n, () => c.createChild().bootstrap(startTenant)));
    },
    { size: 50 },
  ),
  line(
    '`bootstrapMixed` and `registerAllDependencies` with N keys',
    once(empty, async (c, { keys }) => {
      const setup: Setup = () => keys.forEach((key) => c.registerLazy(key, () => ({})));
      await c.bootstrapMixed({ sync: setup });
      await c.registerAllDependencies({ registerDi: setup });
    }),
  ),
  line(
    'N callers of `bootstrapIfNeeded`, `whenBootstrapped`, `ensureBootstrapped`, `isBootstrapped` and `bootstrapState`',
    forEachKey(empty, async (c) => {
      await Promise.all([c.bootstrapIfNeeded(startTenant), c.whenBootstrapped()]);
      c.ensureBootstrapped();
      return c.isBootstrapped && c.bootstrapState;
    }),
  ),
  line(
    '`addModule` and `buildModules` for N modules that depend on earlier ones, with `moduleCount` and `isEmpty`',
    (n) => {
      const c = new Container();
      const modules = layered(n);
      return () => {
        for (const module of modules) c.addModule(module);
        return c.moduleCount > 0 && !c.isEmpty && c.buildModules();
      };
    },
    { size: 100 },
  ),
  line(
    '`assemble` N such modules',
    (n) => {
      const modules = layered(n);
      return () => new Container().assemble(modules);
    },
    { size: 100 },
  ),
  line(
    '`fork` N built keys',
    once(built, (c) => c.fork()),
    KEEPS,
  ),
  line('`withOverrides` on N keys, with N/50 async keys that rest on them all', async (n) => {
    const { c, top } = built(n);
    await c.bootstrap(() => {
      for (const key of tokens(Math.ceil(n / 50)))
        void c.registerAsync(key, (r) => Promise.resolve([r.requireResolve(top)]));
    });
    return () =>
      c.run(() =>
        withOverrides(
          (fork) => fork.registerInstance(Pool, {}),
          () => {},
        ),
      );
  }),
  line(
    '`override` and restore each of N built keys',
    forEachKey(built, (c, key) => c.run(() => override(key, {}).restore())),
    { keeps: true, size: 100 },
  ),
  line(
    '`resetForTesting` with N built keys',
    once(built, (c) => c.resetForTesting()),
  ),
];
