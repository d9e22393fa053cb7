import type { Wiring } from './scenarios.js';
import { keyOf, scoped, type Service } from './services.js';

/**
 * How one library is used, as pieces of JavaScript. The app is written out as source because
 * classes and factories made in a loop would share their code, which those of a real app do not.
 */
export interface Library {
  readonly id: string;
  readonly label: string;
  readonly role: 'limit' | 'heddle' | 'peer';
  /** Whether this mode is one that the user has to ask for. */
  readonly isTuned?: boolean;
  /** Imports, and the container `c`. */
  readonly setup: string;
  /** Makes a key from an expression that gives its name. */
  key(name: string): string;
  register(service: Service, wiring: Wiring): string;
  get(container: string, key: string): string;
  /** Opens a scope `s`. */
  readonly openScope: string;
  /** Closes it, giving a promise. */
  readonly closeScope: string;
  /** Makes an empty container `fresh`. */
  readonly fresh: string;
  /** Registers `Class` as a singleton under `key` in `fresh`. */
  readonly registerFresh: string;
}

const keys = ({ deps }: Service): string => deps.map(keyOf).join(', ');
const byName = (name: string): string => name;

function construct({ name, deps }: Service, get: (key: string) => string): string {
  return `new ${name}(${deps.map((dep) => get(keyOf(dep))).join(', ')})`;
}

const hand: Library = {
  id: 'hand',
  label: 'By hand',
  role: 'limit',
  setup: 'const c = undefined;',
  // A key is the function that gives its service, or for a singleton the instance itself.
  key: () => 'undefined',
  register(service) {
    const made = construct(service, (key) => this.get('c', key));
    const value = { singleton: made, transient: `() => ${made}`, scoped: 'undefined' };
    return `const ${keyOf(service.name)} = ${value[service.lifetime]};`;
  },
  get(container, key) {
    if (container === 'fresh') return `fresh[i]`;
    if (container === 's') return `s.${key}`;
    return key.startsWith('single') ? key : `${key}()`;
  },
  openScope: `const session = new Session(single0), repository = new Repository(session, single1);
    const s = { session, repository, controller: new Controller(repository, session) };`,
  closeScope: 'undefined',
  fresh: 'const fresh = [];',
  registerFresh: 'fresh.push(new Class());',
};

const heddle = (isTuned: boolean): Library => ({
  id: isTuned ? 'heddle-generated' : 'heddle',
  label: isTuned ? 'Heddle, generated' : 'Heddle',
  role: 'heddle',
  isTuned,
  setup: `import { Container, token } from '@heddle/core';
    const c = Container.shared; ${isTuned ? 'c.enableStaticOptimization();' : ''}`,
  key: (name) => `token(${name})`,
  register(service, wiring) {
    const key = keyOf(service.name);
    const lifetime = `lifetime: '${service.lifetime}'`;
    return wiring === 'factories'
      ? `c.registerLazy(${key}, (r) => ${construct(service, (dep) => this.get('r', dep))}, { ${lifetime} });`
      : `c.registerClass(${service.name}, [${keys(service)}], { as: ${key}, ${lifetime} });`;
  },
  get: (container, key) => `${container}.requireResolve(${key})`,
  openScope: 'const s = c.createScope();',
  closeScope: 's.dispose()',
  fresh: 'const fresh = new Container();',
  registerFresh: 'fresh.registerClass(Class, [], { as: key });',
});

const inferdi = (isTuned: boolean): Library => ({
  id: isTuned ? 'inferdi-loose' : 'inferdi',
  label: isTuned ? 'InferDI, not strict' : 'InferDI',
  role: 'peer',
  isTuned,
  setup: `import { Container } from '@inferdi/inferdi';
    const options = { strict: ${!isTuned} }, c = new Container(options);`,
  key: byName,
  register(service, wiring) {
    const { name, lifetime } = service;
    return wiring === 'factories'
      ? `c.registerFactory(${keyOf(name)}, (r) => ${construct(service, (dep) => this.get('r', dep))}, '${lifetime}');`
      : `c.registerClass(${keyOf(name)}, ${name}, [${keys(service)}], '${lifetime}');`;
  },
  get: (container, key) => `${container}.get(${key})`,
  openScope: 'const s = c.createScope();',
  closeScope: 's.dispose()',
  fresh: 'const fresh = new Container(options);',
  registerFresh: 'fresh.registerClass(key, Class, []);',
});

/** Applies a library's decorators as the compiler would. */
function decorated(
  { name, deps }: Service,
  parameter: (key: string, at: number) => string,
): string {
  return `${deps.map((dep, at) => parameter(keyOf(dep), at)).join(' ')} injectable()(${name});`;
}

const inversify = (isTuned: boolean): Library => ({
  id: isTuned ? 'inversify-jit' : 'inversify',
  label: isTuned ? 'inversify, JIT' : 'inversify',
  role: 'peer',
  isTuned,
  setup: `import { Container, inject, injectable } from 'inversify';
    const options = ${isTuned ? '{ jitless: false }' : '{}'}, c = new Container(options);`,
  key: byName,
  register(service, wiring) {
    const { name, lifetime } = service;
    const metadata = decorated(service, (key, at) => `inject(${key})(${name}, undefined, ${at});`);
    const target =
      wiring === 'factories'
        ? `toDynamicValue((r) => ${construct(service, (dep) => this.get('r', dep))})`
        : `to(${name})`;
    const scope = lifetime === 'singleton' ? 'inSingletonScope' : 'inTransientScope';
    return lifetime === 'scoped'
      ? metadata
      : `${metadata} c.bind(${keyOf(name)}).${target}.${scope}();`;
  },
  get: (container, key) => `${container}.get(${key})`,
  // Its own "request scope" lasts for one `get`, so a child container stands for a request.
  openScope: `const s = new Container({ ...options, parent: c });
    ${scoped.map(({ name }) => `s.bind(${keyOf(name)}).to(${name}).inSingletonScope();`).join(' ')}`,
  closeScope: 's.unbindAll()',
  fresh: 'const fresh = new Container(options);',
  registerFresh: 'fresh.bind(key).to(Class).inSingletonScope();',
});

const awilix: Library = {
  id: 'awilix',
  label: 'awilix',
  role: 'peer',
  // CLASSIC is the mode that its manual recommends for speed.
  setup: `import { asClass, asFunction, createContainer } from 'awilix';
    const options = { injectionMode: 'CLASSIC' }, c = createContainer(options);`,
  key: byName,
  register(service, wiring) {
    const resolver =
      wiring === 'factories'
        ? `asFunction((${keys(service)}) => ${construct(service, byName)})`
        : `asClass(${service.name})`;
    return `c.register(${keyOf(service.name)}, ${resolver}.${service.lifetime}());`;
  },
  get: (container, key) => `${container}.resolve(${key})`,
  openScope: 'const s = c.createScope();',
  closeScope: 's.dispose()',
  fresh: 'const fresh = createContainer(options);',
  registerFresh: 'fresh.register(key, asClass(Class).singleton());',
};

const tsyringe: Library = {
  id: 'tsyringe',
  label: 'tsyringe',
  role: 'peer',
  setup: `import 'reflect-metadata';
    import { container, inject, injectable, Lifecycle } from 'tsyringe';
    const c = container.createChildContainer();`,
  key: byName,
  register(service, wiring) {
    const { name, lifetime } = service;
    if (wiring === 'factories' && lifetime === 'transient') {
      return `c.register(${keyOf(name)}, { useFactory: (r) => ${construct(service, (dep) => this.get('r', dep))} });`;
    }
    const lifecycle = { singleton: 'Singleton', transient: 'Transient', scoped: 'ContainerScoped' }[
      lifetime
    ];
    return `${decorated(service, (key, at) => `inject(${key})(${name}, undefined, ${at});`)}
      c.register(${keyOf(name)}, { useClass: ${name} }, { lifecycle: Lifecycle.${lifecycle} });`;
  },
  get: (container, key) => `${container}.resolve(${key})`,
  openScope: 'const s = c.createChildContainer();',
  closeScope: 's.dispose()',
  fresh: 'const fresh = container.createChildContainer();',
  registerFresh: 'fresh.register(key, { useClass: Class }, { lifecycle: Lifecycle.Singleton });',
};

const typedInject: Library = {
  id: 'typed-inject',
  label: 'typed-inject',
  role: 'peer',
  setup: `import { createInjector, Scope } from 'typed-inject'; let c = createInjector();`,
  key: byName,
  register(service, wiring) {
    const { name, lifetime } = service;
    const needs = `${name}.inject = [${keys(service)}];`;
    if (lifetime === 'scoped') return needs;
    const scope = lifetime === 'singleton' ? 'Scope.Singleton' : 'Scope.Transient';
    const factory = `Object.assign((${keys(service)}) => ${construct(service, byName)}, { inject: ${name}.inject })`;
    return `${needs} c = c.${wiring === 'factories' ? `provideFactory(${keyOf(name)}, ${factory}` : `provideClass(${keyOf(name)}, ${name}`}, ${scope});`;
  },
  get: (container, key) => `${container}.resolve(${key})`,
  openScope: `const top = c.createChildInjector();
    const s = top${scoped.map(({ name }) => `.provideClass(${keyOf(name)}, ${name})`).join('')};`,
  closeScope: 'top.dispose()',
  fresh: 'let fresh = createInjector();',
  registerFresh: 'fresh = fresh.provideClass(key, Class);',
};

export const libraries: readonly Library[] = [
  hand,
  heddle(false),
  heddle(true),
  inferdi(false),
  inferdi(true),
  inversify(false),
  inversify(true),
  awilix,
  tsyringe,
  typedInject,
];
