import { keyOf, keysOf, type Service } from '../app/services.js';
import { construct, type Library } from './library.js';

const declareScoped = (service: Service): string =>
  `const ${keyOf(service)} = new ${service.name}(${keysOf(service.deps)});`;

/** No container at all. A singleton's key is the instance, and a transient's a function that makes one. */
export const hand: Library = {
  id: 'hand',
  label: 'By hand',
  role: 'limit',
  imports: '',
  newContainer: '',
  declare: () => '',
  register(service) {
    if (service.lifetime === 'scoped') return '';
    const made = construct(this, 'c', service);
    return `const ${keyOf(service)} = ${service.lifetime === 'singleton' ? made : `() => ${made}`};`;
  },
  get: (container, key, lifetime) =>
    ({ singleton: key, transient: `${key}()`, scoped: `${container}.${key}` })[lifetime],
  openScope: (scoped, user) =>
    `${user ? `const user = ${user};` : ''} ${scoped.map(declareScoped).join(' ')} const s = { ${keysOf(scoped)} };`,
  closeScope(scoped) {
    const disposable = scoped.find(({ isDisposable }) => isDisposable);
    return disposable ? `${keyOf(disposable)}.dispose()` : 'undefined';
  },
};
