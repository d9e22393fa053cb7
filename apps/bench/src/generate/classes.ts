import type { Wiring } from '../app/scenarios.js';
import { keyOf, type Service } from '../app/services.js';
import { hasMembers } from '../libraries/heddle.js';
import { type Library, stringKey } from '../libraries/library.js';

// Libraries look for one method or the other.
const DISPOSERS = `timesDisposed = 0;
  dispose() { this.timesDisposed++; }
  [Symbol.dispose]() { this.timesDisposed++; }`;

/** A service's class and key. Its `use()` reads each of its dependencies, and theirs in turn. */
export function serviceSource(library: Library, wiring: Wiring, service: Service): string {
  const keys = service.deps.map(keyOf);
  const id = `this.${keyOf(service)}Id`;
  const parameters = keys.map((key) =>
    library.hasParameterDecorators ? `@inject(${key}) ${key}` : key,
  );
  const assignments = keys.map((key) => `this.${key} = ${key};`).join(' ') || `${id} = 1;`;
  const dependencies =
    hasMembers(service, wiring) && keys.length > 0
      ? keys.map((key) => `@Injected(${key}) accessor ${key};`).join(' ')
      : `constructor(${parameters.join(', ')}) { ${assignments} }`;
  return `${library.hasParameterDecorators ? '@injectable() ' : ''}class ${service.name} {
  ${dependencies}
  use() { return ${keys.map((key) => `this.${key}.use()`).join(' + ') || id}; }${service.isDisposable ? DISPOSERS : ''}
}
${library.declare?.(service, wiring) ?? stringKey(service)}`;
}
