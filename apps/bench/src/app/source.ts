import type { Library } from './libraries.js';
import type { Operation, Wiring } from './scenarios.js';
import {
  handlers,
  keyOf,
  scoped,
  type Service,
  services,
  singletons,
  STARTUP_SIZE,
} from './services.js';

/** Does its operation `count` times, and gives the last result. */
export type Loop = (count: number) => unknown;

/** What the module that `appSource` writes exports. */
export interface App {
  readonly classes: Record<string, new () => object>;
  readonly loops: Record<Operation, Loop>;
}

function classSource({ name, deps }: Service): string {
  const fields = deps.map(keyOf).map((key) => `this.${key} = ${key};`);
  return `class ${name} { constructor(${deps.map(keyOf).join(', ')}) { ${fields.join(' ') || `this.${keyOf(name)}Id = 1;`} } }`;
}

function keySource(library: Library, wiring: Wiring, { name }: Service): string {
  if (library.role === 'limit') return '';
  // Peers keep their fastest kind of key in every scenario.
  const key =
    wiring === 'class keys' && library.role === 'heddle' ? name : library.key(`'${keyOf(name)}'`);
  return `const ${keyOf(name)} = ${key};`;
}

/** The whole app as one module: its classes, their wiring, and a loop for each operation. */
export function appSource(library: Library, wiring: Wiring): string {
  const list = (some: Service[]): string => `[${some.map(({ name }) => keyOf(name)).join(', ')}]`;
  // Every result is stored where the engine cannot prove it unused.
  const repeat = (key: string): string =>
    `(count) => { for (let i = 0; i < count; i++) kept.value = ${library.get('c', key)}; return kept.value; }`;
  const cycle = (keys: string, size: number): string => `(count) => {
    for (let i = 0, at = 0; i < count; i++, at = at === ${size - 1} ? 0 : at + 1) kept.value = ${library.get('c', `${keys}[at]`)};
    return kept.value;
  }`;
  return `${library.setup}
${services.map(classSource).join('\n')}
${services.map((service) => keySource(library, wiring, service)).join('\n')}
${services.map((service) => library.register(service, wiring)).join('\n')}
export const classes = { ${services.map(({ name }) => name).join(', ')} };
export const kept = { value: undefined };
const singletonKeys = ${list(singletons)}, handlerKeys = ${list(handlers)};
const startKeys = Array.from({ length: ${STARTUP_SIZE} }, (_, i) => ${library.key(`'service' + i`)});
const startClasses = startKeys.map((_, i) => classes['Single' + (i % ${singletons.length})]);
export const loops = {
  singleton: ${cycle('singletonKeys', singletons.length)},
  handler: ${cycle('handlerKeys', handlers.length)},
  chain: ${repeat('link9')},
  wide: ${repeat('wide')},
  tree: ${repeat('tree')},
  async request(count) {
    for (let i = 0; i < count; i++) {
      ${library.openScope}
      kept.value = [${scoped.map(({ name }) => library.get('s', keyOf(name))).join(', ')}];
      await ${library.closeScope};
    }
    return kept.value;
  },
  start(count) {
    for (let round = 0; round < count; round++) {
      ${library.fresh}
      for (let i = 0; i < ${STARTUP_SIZE}; i++) { const key = startKeys[i], Class = startClasses[i]; ${library.registerFresh} }
      const all = (kept.value = new Array(${STARTUP_SIZE}));
      for (let i = 0; i < ${STARTUP_SIZE}; i++) all[i] = ${library.get('fresh', 'startKeys[i]')};
    }
    return kept.value;
  },
};
`;
}
