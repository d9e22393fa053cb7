/** One class of the app that every library wires. Its key is its name with a small first letter. */
export interface Service {
  readonly name: string;
  readonly lifetime: 'singleton' | 'transient' | 'scoped';
  readonly deps: readonly Service[];
  /** Whether its scope has to dispose it. */
  readonly isDisposable?: boolean;
}

const singleton = (name: string, ...deps: Service[]): Service => ({
  name,
  lifetime: 'singleton',
  deps,
});
const transient = (name: string, ...deps: Service[]): Service => ({
  name,
  lifetime: 'transient',
  deps,
});
const scoped = (name: string, ...deps: Service[]): Service => ({ name, lifetime: 'scoped', deps });

/** Makes `count` services, each of which may depend on the earlier ones. */
function series(count: number, make: (index: number, earlier: Service[]) => Service): Service[] {
  const made: Service[] = [];
  for (let index = 0; index < count; index++) made.push(make(index, made));
  return made;
}

export const singletons = series(50, (i) => singleton(`Single${i}`));
export const handlers = series(10, (i) =>
  transient(`Handler${i}`, singletons[i]!, singletons[i + 10]!),
);

const links = series(10, (i, earlier) => transient(`Link${i}`, ...earlier.slice(-1)));
export const chain = links.at(-1)!;
export const wide = transient('Wide', ...singletons.slice(20, 30));

// Ten levels of two classes, each of which needs both of the level below.
const branches = series(20, (i, earlier) =>
  transient(`Branch${i}`, ...earlier.slice(0, i - (i % 2)).slice(-2)),
);
export const tree = transient('Tree', ...branches.slice(-2));

const session = scoped('Session', singletons[0]!);
const repository = scoped('Repository', session, singletons[1]!);
export const controller = scoped('Controller', repository, session);
/** What a bare request builds. */
export const requestServices = [session, repository, controller];

/** No container builds this: a server stores one in each scope. */
export const user = scoped('User');
const transaction: Service = { ...scoped('Transaction', singletons[0]!), isDisposable: true };
const orders = scoped('Orders', transaction, user);
export const endpoint = scoped('Endpoint', orders, singletons[1]!);
/** What a server's request builds. */
export const serverServices = [transaction, orders, endpoint];

/** The running app. Each service stands after those that it needs. */
export const services = [
  ...singletons,
  ...handlers,
  ...links,
  wide,
  ...branches,
  tree,
  ...requestServices,
  ...serverServices,
];

/** The app of the start-up rows: each singleton after the first two needs two earlier ones. */
const startingApp = series(1000, (i, earlier) =>
  i < 2
    ? singleton(`Service${i}`)
    : singleton(`Service${i}`, earlier[Math.floor(i / 2)]!, earlier[Math.floor((i - 1) / 3)]!),
);
export const startServices = { start: startingApp, cold: startingApp.slice(0, 300) };

export function keyOf({ name }: Service): string {
  return name[0]!.toLowerCase() + name.slice(1);
}

export function keysOf(some: readonly Service[]): string {
  return some.map(keyOf).join(', ');
}
