import type { Operation } from '../app/operations.js';
import { keyOf, keysOf, logger, type Service, session, withDependencies } from '../app/services.js';
import type { Library } from '../libraries/library.js';

const PEER_CONTEXT = {
  run: (callback: string) => `storage.run(scope, ${callback})`,
  current: 'storage.getStore()',
};

const forEachTarget = (work: string): string =>
  `for (let pass = 0; pass < passes; pass++) for (let at = 0; at < keys.length; at++) { ${work} }`;

/** A request around `work`. It stores its own logger, except in the plain app. */
function inRequest(library: Library, values: Service[], work: (stored: string) => string): string {
  const own = library.isPlain ? values : [...values, logger];
  const pairs = own.map((service): [string, string] => [keyOf(service), `own${service.name}`]);
  return `${own.map(({ name }) => `const own${name} = new ${name}();`).join(' ')}
    ${library.openScope(pairs)}
    ${work(`{ ${pairs.map((pair) => pair.join(': ')).join(', ')} }`)}
    await ${library.closeScope};`;
}

/** What a loop needs before it runs, and its body. */
function partsOf(library: Library, { kind, targets }: Operation): [setup: string, body: string] {
  const context = library.context ?? PEER_CONTEXT;
  const keep = (value: string, then = '', stored = 'undefined'): string =>
    `const value = (kept.value = ${value}); ${then} inspect?.(value, at, ${stored});`;
  const use = 'value.use();';
  const resolved = library.get('c', 'keys[at]');
  const objects = `const objects = keys.map((key) => ${library.get('c', 'key')});`;

  switch (kind) {
    case 'resolve':
      return ['', forEachTarget(keep(resolved))];
    case 'resolveAndRead':
      return ['', forEachTarget(keep(resolved, use))];
    case 'resolveAsync':
      return ['', forEachTarget(keep(`await ${library.getAsync!('c', 'keys[at]')}`))];
    case 'read':
      return [objects, forEachTarget(keep('objects[at]', use))];
    case 'readInRequest': {
      // A singleton reads the root's logger, whatever the request has stored.
      const reads = context.run(`() => { ${forEachTarget(keep('objects[at]', use))} }`);
      return [objects, inRequest(library, [session], () => `${reads};`)];
    }
    case 'request': {
      const adders = targets.map((endpoint) =>
        library.addScoped?.(withDependencies([endpoint]).filter((s) => s.lifetime === 'scoped')),
      );
      const endpoint = library.get(context.current, 'keys[at]');
      const handle = (stored: string): string =>
        `const scope = ${library.addScoped ? 'addScoped[at](s)' : 's'};
        ${context.run(`() => { ${keep(endpoint, use, stored)} }`)};`;
      return [
        library.addScoped ? `const addScoped = [${adders.join(',\n')}];` : '',
        forEachTarget(inRequest(library, [session], handle)),
      ];
    }
    case 'asyncRequest': {
      const endpoint = `await ${library.getAsync!(context.current, 'keys[at]')}`;
      const handle = (stored: string): string =>
        `await ${context.run(`async () => { ${keep(endpoint, use, stored)} }`)};`;
      return ['', forEachTarget(inRequest(library, [], handle))];
    }
    case 'start':
      return [
        '',
        `for (let pass = 0; pass < passes; pass++) {
          ${library.newContainer}
          ${targets.map((service) => library.register(service)).join('\n')}
          for (let at = 0; at < keys.length; at++) { ${keep(resolved)} }
        }`,
      ];
  }
}

/** An operation's `Loop`, as an expression. Each is written out, so that none shares a call site. */
export function loopSource(library: Library, operation: Operation): string {
  const [setup, body] = partsOf(library, operation);
  return `(() => {
    const keys = [${keysOf(operation.targets)}];
    ${setup}
    return ${body.includes('await ') ? 'async ' : ''}(passes, inspect) => { ${body} };
  })()`;
}
