import { keyOf, keysOf, type Service } from '../app/services.js';
import { construct, isPerRequest, type Library, stringKey } from './library.js';

/** A factory for the libraries that pass it its dependencies as arguments. */
const factoryOfArguments = ({ name, deps }: Service): string =>
  `(${keysOf(deps)}) => new ${name}(${keysOf(deps)})`;

/** An `openScope` that makes the scope with `create`, and then stores each value. */
const opening =
  (create: string, store: (key: string, value: string) => string): Library['openScope'] =>
  (stored) =>
    `const s = ${create}; ${stored.map(([key, value]) => `${store(key, value)};`).join(' ')}`;

const inferdi = (isTuned: boolean): Library => ({
  id: isTuned ? 'inferdi-loose' : 'inferdi',
  label: isTuned ? 'InferDI, not strict' : 'InferDI',
  isTuned,
  imports: `import { Container } from '@inferdi/inferdi';`,
  newContainer: `const c = new Container(${isTuned ? '{ strict: false }' : ''});`,
  register(service) {
    const { name, lifetime, deps, wiring } = service;
    if (lifetime === 'stored') return '';
    return wiring === 'factory'
      ? `c.registerFactory(${keyOf(service)}, (r) => ${construct(this, 'r', service)}, '${lifetime}');`
      : `c.registerClass(${keyOf(service)}, ${name}, [${keysOf(deps)}], '${lifetime}');`;
  },
  get: (container, key) => `${container}.get(${key})`,
  openScope: opening('c.createScope()', (key, value) => `s.registerValue(${key}, ${value})`),
  closeScope: 's.dispose()',
});

function inversify(isTuned: boolean): Library {
  const options = isTuned ? 'jitless: false' : '';
  const bindInScope = (service: Service): string =>
    `s.bind(${keyOf(service)}).to(${service.name}).inSingletonScope()${service.isDisposable ? '.onDeactivation((it) => it.dispose())' : ''};`;
  return {
    id: isTuned ? 'inversify-jit' : 'inversify',
    label: isTuned ? 'inversify, JIT' : 'inversify',
    isTuned,
    hasParameterDecorators: true,
    imports: `import { Container, inject, injectable } from 'inversify';`,
    newContainer: `const c = new Container({ ${options} });`,
    register(service) {
      const { name, lifetime, wiring } = service;
      if (isPerRequest(service)) return '';
      let target = `to(${name})`;
      if (wiring === 'factory') target = `toDynamicValue((r) => ${construct(this, 'r', service)})`;
      if (wiring === 'async') target = `toResolvedValue(async () => new ${name}())`;
      return `c.bind(${keyOf(service)}).${target}.${lifetime === 'singleton' ? 'inSingletonScope' : 'inTransientScope'}();`;
    },
    get: (container, key) => `${container}.get(${key})`,
    getAsync: (container, key) => `${container}.getAsync(${key})`,
    // Its own "request scope" lasts for one `get`, so a child container stands for a request.
    openScope: opening(
      `new Container({ parent: c, ${options} })`,
      (key, value) => `s.bind(${key}).toConstantValue(${value})`,
    ),
    addScoped: (scoped) => `(s) => { ${scoped.map(bindInScope).join(' ')} return s; }`,
    closeScope: 's.unbindAll()',
  };
}

const awilix: Library = {
  id: 'awilix',
  label: 'awilix',
  imports: `import { asClass, asFunction, asValue, createContainer } from 'awilix';`,
  // CLASSIC is the mode that its manual recommends for speed.
  newContainer: `const c = createContainer({ injectionMode: 'CLASSIC' });`,
  register(service) {
    if (service.lifetime === 'stored') return '';
    const resolver =
      service.wiring === 'factory'
        ? `asFunction(${factoryOfArguments(service)})`
        : `asClass(${service.name})`;
    const disposer = service.isDisposable ? '.disposer((it) => it.dispose())' : '';
    return `c.register(${keyOf(service)}, ${resolver}.${service.lifetime}()${disposer});`;
  },
  get: (container, key) => `${container}.resolve(${key})`,
  openScope: opening('c.createScope()', (key, value) => `s.register(${key}, asValue(${value}))`),
  closeScope: 's.dispose()',
};

const LIFECYCLES = { singleton: 'Singleton', transient: 'Transient', scoped: 'ContainerScoped' };

const tsyringe: Library = {
  id: 'tsyringe',
  label: 'tsyringe',
  hasParameterDecorators: true,
  imports: `import 'reflect-metadata';
    import { container, inject, injectable, Lifecycle } from 'tsyringe';`,
  newContainer: 'const c = container.createChildContainer();',
  globalContainer: 'const c = container;',
  register(service) {
    const { name, lifetime, wiring } = service;
    if (lifetime === 'stored') return '';
    return wiring === 'factory'
      ? `c.register(${keyOf(service)}, { useFactory: (r) => ${construct(this, 'r', service)} });`
      : `c.register(${keyOf(service)}, { useClass: ${name} }, { lifecycle: Lifecycle.${LIFECYCLES[lifetime]} });`;
  },
  get: (container, key) => `${container}.resolve(${key})`,
  openScope: opening(
    'c.createChildContainer()',
    (key, value) => `s.registerInstance(${key}, ${value})`,
  ),
  closeScope: 's.dispose()',
};

const typedInject: Library = {
  id: 'typed-inject',
  label: 'typed-inject',
  imports: `import { createInjector, Scope } from 'typed-inject';`,
  newContainer: 'let c = createInjector();',
  declare: (service) => `${stringKey(service)} ${service.name}.inject = [${keysOf(service.deps)}];`,
  register(service) {
    const { name, lifetime, wiring } = service;
    if (isPerRequest(service)) return '';
    const scope = lifetime === 'singleton' ? 'Scope.Singleton' : 'Scope.Transient';
    return wiring === 'factory'
      ? `c = c.provideFactory(${keyOf(service)}, Object.assign(${factoryOfArguments(service)}, { inject: ${name}.inject }), ${scope});`
      : `c = c.provideClass(${keyOf(service)}, ${name}, ${scope});`;
  },
  get: (container, key) => `${container}.resolve(${key})`,
  openScope: (stored) => `const top = c.createChildInjector();
    const s = top${stored.map(([key, value]) => `.provideValue(${key}, ${value})`).join('')};`,
  addScoped: (scoped) =>
    `(s) => s${scoped.map((service) => `.provideClass(${keyOf(service)}, ${service.name})`).join('')}`,
  closeScope: 'top.dispose()',
};

export const peers: readonly Library[] = [
  inferdi(false),
  inferdi(true),
  inversify(false),
  inversify(true),
  awilix,
  tsyringe,
  typedInject,
];
