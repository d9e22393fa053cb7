import type { Wiring } from '../app/scenarios.js';
import {
  chain,
  controller,
  endpoint,
  handlers,
  keyOf,
  keysOf,
  requestServices,
  serverServices,
  type Service,
  services,
  singletons,
  startServices,
  tree,
  user,
  wide,
} from '../app/services.js';
import type { Library } from '../libraries/library.js';
import { serviceSource } from './classes.js';

const PEER_CONTEXT = {
  run: (callback: string) => `storage.run(s, ${callback})`,
  current: 'storage.getStore()',
};

/** The imports, classes and keys. Results go into `kept`, where the engine cannot prove them unused. */
function declarations(library: Library, wiring: Wiring, all: Service[]): string {
  return `${library.imports}
${all.map((service) => serviceSource(library, wiring, service)).join('\n')}
export const classes = { ${all.map(({ name }) => name).join(', ')} };
export const kept = { value: undefined, sum: 0 };`;
}

/** The running app as one module: its classes, their wiring, and a loop for each operation. */
export function runningAppSource(library: Library, wiring: Wiring): string {
  const get = (container: string, service: Service): string =>
    library.get(container, keyOf(service), service.lifetime);
  const repeat = (service: Service): string => `(count) => {
    for (let i = 0; i < count; i++) kept.value = ${get('c', service)};
    return kept.value;
  }`;
  const inTurn = (keys: string, some: Service[], then = ''): string => `(count) => {
    for (let i = 0, at = 0; i < count; i++, at = at === ${some.length - 1} ? 0 : at + 1) {
      const value = (kept.value = ${library.get('c', `${keys}[at]`, some[0]!.lifetime)});
      ${then}
    }
    return kept.value;
  }`;
  const request = (
    scoped: Service[],
    work: string,
    stored?: string,
  ): string => `async (count, inspect) => {
    for (let i = 0; i < count; i++) {
      ${library.openScope(scoped, stored)}
      ${work}
      inspect?.(kept.value);
      await ${library.closeScope(scoped)};
    }
    return kept.value;
  }`;
  const use = (value: string): string => `kept.sum = (kept.value = ${value}).use();`;
  const context = library.context ?? PEER_CONTEXT;

  return `import { AsyncLocalStorage } from 'node:async_hooks';
${declarations(library, wiring, [user, ...services])}
${library.globalContainer ?? library.newContainer}
${library.declareUser ?? ''}
${services.map((service) => library.register(service, wiring)).join('\n')}
const storage = new AsyncLocalStorage();
const singletonKeys = [${keysOf(singletons)}], handlerKeys = [${keysOf(handlers)}];
export const loops = {
  singleton: ${inTurn('singletonKeys', singletons)},
  handler: ${inTurn('handlerKeys', handlers)},
  usedHandler: ${inTurn('handlerKeys', handlers, 'kept.sum = value.use();')},
  chain: ${repeat(chain)},
  wide: ${repeat(wide)},
  tree: ${repeat(tree)},
  request: ${request(requestServices, requestServices.map((service) => `kept.value = ${get('s', service)};`).join(' '))},
  usedRequest: ${request(requestServices, use(get('s', controller)))},
  server: ${request(serverServices, `${context.run(`() => { ${use(get(context.current, endpoint))} }`)};`, 'new User()')},
};
`;
}

/** A module whose one loop registers and builds a whole app. A cold start happens only once. */
export function startingAppSource(library: Library, operation: 'start' | 'cold'): string {
  const all = startServices[operation];
  return `${declarations(library, 'deps', all)}
function start() {
  ${(operation === 'cold' && library.globalContainer) || library.newContainer}
  ${all.map((service) => library.register(service, 'deps')).join('\n')}
  return [${all.map((service) => library.get('c', keyOf(service), 'singleton')).join(', ')}];
}
export const loops = {
  ${operation}(count) {
    for (let i = 0; i < count; i++) kept.value = start();
    return kept.value;
  },
};
`;
}
