import type { Wiring } from '../app/scenarios.js';
import { handlers, keyOf, keysOf, type Service } from '../app/services.js';
import { construct, type Library } from './library.js';

/** Members are lazy, so only the classes whose rows read them all are wired that way. */
export function hasMembers(service: Service, wiring: Wiring): boolean {
  return wiring === 'members' && (service.lifetime === 'scoped' || handlers.includes(service));
}

export function heddle(isTuned: boolean): Library {
  const tune = isTuned ? 'c.enableStaticOptimization();' : '';
  return {
    id: isTuned ? 'heddle-generated' : 'heddle',
    label: isTuned ? 'Heddle, generated' : 'Heddle',
    role: 'heddle',
    isTuned,
    imports: `import { Container, Injected, token } from '@heddle/core';`,
    newContainer: `const c = new Container(); ${tune}`,
    globalContainer: `const c = Container.shared; ${tune}`,
    declare: (service, wiring) =>
      `const ${keyOf(service)} = ${wiring === 'class-keys' ? service.name : `token('${keyOf(service)}')`};`,
    register(service, wiring) {
      const lifetime = `lifetime: '${service.lifetime}'`;
      if (wiring === 'factories') {
        return `c.registerLazy(${keyOf(service)}, (r) => ${construct(this, 'r', service)}, { ${lifetime} });`;
      }
      const deps = hasMembers(service, wiring) ? '' : keysOf(service.deps);
      return `c.registerClass(${service.name}, [${deps}], { as: ${keyOf(service)}, ${lifetime} });`;
    },
    declareUser: 'c.declareScoped(user);',
    get: (container, key) => `${container}.requireResolve(${key})`,
    openScope: (_, user) =>
      `const s = c.createScope(); ${user ? `s.registerInstance(user, ${user});` : ''}`,
    closeScope: () => 's.dispose()',
    context: { run: (callback) => `s.run(${callback})`, current: 'Container.current' },
  };
}
