import { type OperationName, operations } from '../app/operations.js';
import { keysOf, type Service, withDependencies } from '../app/services.js';
import type { Library } from '../libraries/library.js';
import { loopSource } from './loops.js';

/** What a library's running app does. Starting up is an app of its own. */
export function runningOperations(library: Library): OperationName[] {
  return (Object.keys(operations) as OperationName[]).filter((name) => {
    const { kind, isHeddleOnly } = operations[name];
    if (kind === 'start' || (isHeddleOnly && !library.build)) return false;
    return kind !== 'resolveAsync' || library.getAsync !== undefined;
  });
}

export function servicesOf(names: readonly OperationName[]): Service[] {
  return withDependencies(names.flatMap((name) => operations[name].targets));
}

/** The module that registers the classes of `classesFile`, and exports an `App`. */
export function wiringSource(
  library: Library,
  names: readonly OperationName[],
  classesFile: string,
): string {
  const services = servicesOf(names);
  const classes = services.map(({ name }) => name).join(', ');
  const running = (): string => `import { AsyncLocalStorage } from 'node:async_hooks';
const storage = new AsyncLocalStorage();
${library.globalContainer ?? library.newContainer}
${services.map((service) => library.register(service)).join('\n')}
${library.test ?? ''}`;

  return `${library.imports}
import { kept, ${classes}, ${keysOf(services)} } from './${classesFile}';
${names.includes('start') ? '' : running()}
export const classes = { ${classes} };
export const loops = {
${names.map((name) => `${name}: ${loopSource(library, operations[name])},`).join('\n')}
};
`;
}
