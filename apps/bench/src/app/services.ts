/** One class of the app that every library wires. Its key is its name with a small first letter. */
export interface Service {
  readonly name: string;
  /** No container builds a `'stored'` service: each request stores its own. */
  readonly lifetime: 'singleton' | 'transient' | 'scoped' | 'stored';
  readonly deps: readonly Service[];
  /**
   * How it is built, if not from a list of constructor arguments. `'idle'` members have a decorator
   * that does nothing, which leaves only the cost of the compiler's output.
   */
  readonly wiring?: 'factory' | 'async' | 'members' | 'idle';
  /** Whether its key is the class itself, rather than a token or a string. */
  readonly isClassKey?: boolean;
  /** Whether its scope has to dispose it. */
  readonly isDisposable?: boolean;
}

type Traits = Pick<Service, 'wiring' | 'isClassKey' | 'isDisposable'>;

/** How many different classes each row uses, so that no call site in a library sees only a few. */
const CLASSES = 200;

const withLifetime =
  (lifetime: Service['lifetime']) =>
  (name: string, deps: readonly Service[] = [], traits: Traits = {}): Service => ({
    name,
    lifetime,
    deps,
    ...traits,
  });
const singleton = withLifetime('singleton');
const transient = withLifetime('transient');
const scoped = withLifetime('scoped');

/** Makes services, each of which may depend on the earlier ones. */
function series(make: (index: number, earlier: Service[]) => Service, count = CLASSES): Service[] {
  const made: Service[] = [];
  for (let index = 0; index < count; index++) made.push(make(index, made));
  return made;
}

/** Each request overrides it. */
export const logger = singleton('Logger');
export const transport = singleton('Transport');
/** A decorator around the transport. */
export const mailer = singleton('Mailer', [transport]);
/** Reached through an alias. */
export const store = singleton('Store');
/** A test has overridden it, and ended. */
export const clock = singleton('Clock');
export const session = withLifetime('stored')('Session');

const ordinary = series((i) => singleton(`Single${i}`), CLASSES - 4);
export const singletons = [logger, mailer, store, clock, ...ordinary];
export const classKeyed = series((i) => singleton(`Keyed${i}`, [], { isClassKey: true }));

/** Three classes in every ten use the decorated, the aliased or the once overridden service. */
const collaborator = (i: number): Service =>
  [mailer, store, clock][i % 10] ?? ordinary[i % ordinary.length]!;
const pair = (i: number): Service[] => [logger, collaborator(i)];

export const handlers = series((i) => transient(`Handler${i}`, pair(i)));
export const factoryHandlers = series((i) => transient(`Made${i}`, pair(i), { wiring: 'factory' }));
export const memberHandlers = series((i) => transient(`Job${i}`, pair(i), { wiring: 'members' }));
export const idleHandlers = series((i) => transient(`Idle${i}`, pair(i), { wiring: 'idle' }));
export const readers = series((i) => singleton(`Reader${i}`, pair(i), { wiring: 'members' }));

/** A binary tree of transients in which every node has a class of its own. */
function treeOf(prefix: string, leaf: (name: string, index: number) => Service, i = 0): Service {
  const children = [2 * i + 1, 2 * i + 2].filter((child) => child < CLASSES);
  if (children.length === 0) return leaf(`${prefix}${i}`, i);
  return transient(
    `${prefix}${i}`,
    children.map((child) => treeOf(prefix, leaf, child)),
  );
}
export const tree = treeOf('Branch', (name, i) => transient(name, pair(i)));
export const asyncTree = treeOf('Task', (name) => transient(name, [], { wiring: 'async' }));

/** A server's endpoints. Each has its own repository, which uses the request's transaction. */
function endpointsOf(prefix: string, ownSession: Service, traits: Traits = {}): Service[] {
  const transaction = scoped(`${prefix}Transaction`, [ordinary[3]!], {
    ...traits,
    isDisposable: true,
  });
  return series((i) => {
    const repository = scoped(`${prefix}Repository${i}`, [transaction, collaborator(i)], traits);
    return scoped(`${prefix}Endpoint${i}`, [repository, ownSession, logger], traits);
  }, CLASSES / 2);
}
export const endpoints = endpointsOf('Web', session);
export const memberEndpoints = endpointsOf('Lazy', session, { wiring: 'members' });
export const asyncEndpoints = endpointsOf('Api', scoped('ApiSession', [], { wiring: 'async' }));

/** The app of the start-up rows: each singleton after the first two needs two earlier ones. */
export const startingApp = series((i, earlier) =>
  singleton(`Service${i}`, i < 2 ? [] : [earlier[i >> 1]!, earlier[Math.floor((i - 1) / 3)]!]),
);

/** These services and all that they need, each after its dependencies. */
export function withDependencies(some: readonly Service[]): Service[] {
  const all = new Set<Service>();
  const visit = (service: Service): void => {
    if (all.has(service)) return;
    service.deps.forEach(visit);
    all.add(service);
  };
  some.forEach(visit);
  return [...all];
}

export function keyOf({ name }: Service): string {
  return name[0]!.toLowerCase() + name.slice(1);
}

export function keysOf(some: readonly Service[]): string {
  return some.map(keyOf).join(', ');
}
