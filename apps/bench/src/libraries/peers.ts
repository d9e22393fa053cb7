import { keyOf, keysOf, type Service } from '../app/services.js';
import { construct, type Library, stringKey } from './library.js';

/** A factory for the libraries that pass it its dependencies as arguments. */
const factoryOfArguments = ({ name, deps }: Service): string =>
  `(${keysOf(deps)}) => new ${name}(${keysOf(deps)})`;

export const inferdi = (isTuned: boolean): Library => ({
  id: isTuned ? 'inferdi-loose' : 'inferdi',
  label: isTuned ? 'InferDI, not strict' : 'InferDI',
  role: 'peer',
  isTuned,
  imports: `import { Container } from '@inferdi/inferdi';`,
  newContainer: `const c = new Container(${isTuned ? '{ strict: false }' : ''});`,
  register(service, wiring) {
    const { name, lifetime, deps } = service;
    return wiring === 'factories'
      ? `c.registerFactory(${keyOf(service)}, (r) => ${construct(this, 'r', service)}, '${lifetime}');`
      : `c.registerClass(${keyOf(service)}, ${name}, [${keysOf(deps)}], '${lifetime}');`;
  },
  get: (container, key) => `${container}.get(${key})`,
  openScope: (_, user) =>
    `const s = c.createScope(); ${user ? `s.registerValue(user, ${user});` : ''}`,
  closeScope: () => 's.dispose()',
});

export function inversify(isTuned: boolean): Library {
  const options = isTuned ? 'jitless: false' : '';
  const bindInScope = (service: Service): string =>
    `s.bind(${keyOf(service)}).to(${service.name}).inSingletonScope()${service.isDisposable ? '.onDeactivation((it) => it.dispose())' : ''};`;
  return {
    id: isTuned ? 'inversify-jit' : 'inversify',
    label: isTuned ? 'inversify, JIT' : 'inversify',
    role: 'peer',
    isTuned,
    hasParameterDecorators: true,
    imports: `import { Container, inject, injectable } from 'inversify';`,
    newContainer: `const c = new Container({ ${options} });`,
    register(service, wiring) {
      const { name, lifetime } = service;
      if (lifetime === 'scoped') return '';
      const target =
        wiring === 'factories'
          ? `toDynamicValue((r) => ${construct(this, 'r', service)})`
          : `to(${name})`;
      return `c.bind(${keyOf(service)}).${target}.${lifetime === 'singleton' ? 'inSingletonScope' : 'inTransientScope'}();`;
    },
    get: (container, key) => `${container}.get(${key})`,
    // Its own "request scope" lasts for one `get`, so a child container stands for a request.
    openScope: (scoped, user) => `const s = new Container({ parent: c, ${options} });
      ${user ? `s.bind(user).toConstantValue(${user});` : ''} ${scoped.map(bindInScope).join(' ')}`,
    closeScope: () => 's.unbindAll()',
  };
}

export const awilix: Library = {
  id: 'awilix',
  label: 'awilix',
  role: 'peer',
  imports: `import { asClass, asFunction, asValue, createContainer } from 'awilix';`,
  // CLASSIC is the mode that its manual recommends for speed.
  newContainer: `const c = createContainer({ injectionMode: 'CLASSIC' });`,
  register(service, wiring) {
    const resolver =
      wiring === 'factories'
        ? `asFunction(${factoryOfArguments(service)})`
        : `asClass(${service.name})`;
    const disposer = service.isDisposable ? '.disposer((it) => it.dispose())' : '';
    return `c.register(${keyOf(service)}, ${resolver}.${service.lifetime}()${disposer});`;
  },
  get: (container, key) => `${container}.resolve(${key})`,
  openScope: (_, user) =>
    `const s = c.createScope(); ${user ? `s.register(user, asValue(${user}));` : ''}`,
  closeScope: () => 's.dispose()',
};

export const tsyringe: Library = {
  id: 'tsyringe',
  label: 'tsyringe',
  role: 'peer',
  hasParameterDecorators: true,
  imports: `import 'reflect-metadata';
    import { container, inject, injectable, Lifecycle } from 'tsyringe';`,
  newContainer: 'const c = container.createChildContainer();',
  globalContainer: 'const c = container;',
  register(service, wiring) {
    const { name, lifetime } = service;
    if (wiring === 'factories' && lifetime === 'transient') {
      return `c.register(${keyOf(service)}, { useFactory: (r) => ${construct(this, 'r', service)} });`;
    }
    const lifecycles = {
      singleton: 'Singleton',
      transient: 'Transient',
      scoped: 'ContainerScoped',
    };
    return `c.register(${keyOf(service)}, { useClass: ${name} }, { lifecycle: Lifecycle.${lifecycles[lifetime]} });`;
  },
  get: (container, key) => `${container}.resolve(${key})`,
  openScope: (_, user) =>
    `const s = c.createChildContainer(); ${user ? `s.registerInstance(user, ${user});` : ''}`,
  closeScope: () => 's.dispose()',
};

export const typedInject: Library = {
  id: 'typed-inject',
  label: 'typed-inject',
  role: 'peer',
  imports: `import { createInjector, Scope } from 'typed-inject';`,
  newContainer: 'let c = createInjector();',
  declare: (service) => `${stringKey(service)} ${service.name}.inject = [${keysOf(service.deps)}];`,
  register(service, wiring) {
    const { name, lifetime } = service;
    if (lifetime === 'scoped') return '';
    const scope = lifetime === 'singleton' ? 'Scope.Singleton' : 'Scope.Transient';
    return wiring === 'factories'
      ? `c = c.provideFactory(${keyOf(service)}, Object.assign(${factoryOfArguments(service)}, { inject: ${name}.inject }), ${scope});`
      : `c = c.provideClass(${keyOf(service)}, ${name}, ${scope});`;
  },
  get: (container, key) => `${container}.resolve(${key})`,
  openScope: (
    scoped,
    user,
  ) => `const top = c.${user ? `provideValue(user, ${user})` : 'createChildInjector()'};
    const s = top${scoped.map((service) => `.provideClass(${keyOf(service)}, ${service.name})`).join('')};`,
  closeScope: () => 'top.dispose()',
};
