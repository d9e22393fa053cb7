import { keyOf, keysOf, mailer, type Service, store } from '../app/services.js';
import { type Build, construct, type Library } from './library.js';

/** The ways to run one build. The key ends the name for `--libraries`. */
const MODES = {
  '': { label: '', setting: '' },
  '-plain': { label: ', plain app', setting: '' },
  '-off': { label: ', optimization off', setting: 'configureOptimization(c, { enabled: false });' },
  '-static': { label: ', static optimization', setting: 'c.enableStaticOptimization();' },
};

const TEST = `import { override, withOverrides } from '@heddle/core/testing';
export async function runTest() {
  const exercise = () => { for (const key of [handler2, job2, reader2]) Container.current.requireResolve(key).use(); };
  await withOverrides((fork) => fork.registerInstance(clock, new Clock()), exercise);
  const fake = override(clock, new Clock());
  exercise();
  fake.restore();
}`;

/** The registrations that the plain app replaces with ordinary singletons. */
const INDIRECT = new Map([
  [
    mailer,
    'c.registerClass(Transport, [], { as: mailer }); c.decorate(mailer, (inner) => new Mailer(inner));',
  ],
  [store, 'c.registerClass(Store); c.alias(store, Store);'],
]);

function register(library: Library, service: Service): string {
  const { name, lifetime, wiring } = service;
  const key = keyOf(service);
  const options = `lifetime: '${lifetime}'`;
  if (lifetime === 'stored') return `c.declareScoped(${key});`;
  if (wiring === 'async') {
    return `c.registerLazyAsync(${key}, async () => new ${name}(), { ${options} });`;
  }
  if (wiring === 'factory') {
    return `c.registerLazy(${key}, (r) => ${construct(library, 'r', service)}, { ${options} });`;
  }
  const deps = wiring ? '' : keysOf(service.deps);
  return `c.registerClass(${name}, [${deps}], { as: ${key}, ${options} });`;
}

/** One build of Heddle in each of its modes, the default first. */
export function heddleModes(build: Build): Library[] {
  return Object.entries(MODES).map(([mode, { label, setting }]) => {
    const isPlain = mode === '-plain';
    return {
      id: build.id + mode,
      label: (build.folder ? build.id : 'Heddle') + label,
      build,
      isTuned: setting !== '',
      isPlain,
      imports: `import { configureOptimization, Container, Injected, token } from '@heddle/core';`,
      newContainer: `const c = new Container(); ${setting}`,
      globalContainer: `const c = Container.shared; ${setting}`,
      declare: (service) =>
        `export const ${keyOf(service)} = ${service.isClassKey ? service.name : `token('${keyOf(service)}')`};`,
      register(service) {
        return (!isPlain && INDIRECT.get(service)) || register(this, service);
      },
      test: isPlain ? '' : TEST,
      get: (container, key) => `${container}.requireResolve(${key})`,
      getAsync: (container, key) => `${container}.requireResolveAsync(${key})`,
      openScope: (stored) =>
        `const s = c.createScope(); ${stored.map(([key, value]) => `s.registerInstance(${key}, ${value});`).join(' ')}`,
      closeScope: 's.dispose()',
      context: { run: (callback) => `s.run(${callback})`, current: 'Container.current' },
    };
  });
}
