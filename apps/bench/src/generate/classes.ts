import { keyOf, type Service } from '../app/services.js';
import { type Library, stringKey } from '../libraries/library.js';

// Libraries look for one method or the other.
const DISPOSERS = `timesDisposed = 0;
  dispose() { this.timesDisposed++; }
  [Symbol.dispose]() { this.timesDisposed++; }`;

function dependenciesOf(library: Library, { deps, wiring }: Service): string {
  const keys = deps.map(keyOf);
  if (wiring === 'members' || wiring === 'idle') {
    const decorator = wiring === 'idle' ? 'DoNothing' : 'Injected';
    return keys.map((key) => `@${decorator}(${key}) accessor ${key};`).join(' ');
  }
  const parameters = keys.map((key) =>
    library.hasParameterDecorators ? `@inject(${key}) ${key}` : key,
  );
  return `constructor(${parameters.join(', ')}) { ${keys.map((key) => `this.${key} = ${key};`).join(' ')} }`;
}

/** A service's class and key. Its `use()` reads each dependency, and uses the scoped ones in turn. */
function serviceSource(library: Library, service: Service): string {
  const reads = service.deps.map((dep, at) =>
    dep.lifetime === 'scoped' ? `this.${keyOf(dep)}.use();` : `kept.dep${at} = this.${keyOf(dep)};`,
  );
  return `${library.hasParameterDecorators ? '@injectable() ' : ''}export class ${service.name} {
  ${dependenciesOf(library, service)}
  use() { ${reads.join(' ')} } ${service.isDisposable ? DISPOSERS : ''}
}
${library.declare?.(service) ?? stringKey(service)}`;
}

/** The module of classes and keys. Results go into `kept`, where the engine cannot prove them unused. */
export function classesSource(library: Library, services: readonly Service[]): string {
  return `${library.imports}
export const kept = { value: {}, dep0: {}, dep1: {}, dep2: {} };
const DoNothing = () => () => {};
${services.map((service) => serviceSource(library, service)).join('\n')}`;
}
