/** One class of the app that every library wires. Its key is its name with a small first letter. */
export interface Service {
  readonly name: string;
  readonly lifetime: 'singleton' | 'transient' | 'scoped';
  readonly deps: readonly string[];
}

const times = (count: number, make: (index: number) => Service | Service[]): Service[] =>
  Array.from({ length: count }, (_, index) => make(index)).flat();

const transient = (name: string, deps: string[]): Service => ({
  name,
  lifetime: 'transient',
  deps,
});

export const singletons = times(50, (i) => ({
  name: `Single${i}`,
  lifetime: 'singleton',
  deps: [],
}));
export const handlers = times(10, (i) =>
  transient(`Handler${i}`, [`Single${i}`, `Single${i + 10}`]),
);
export const scoped: Service[] = [
  { name: 'Session', lifetime: 'scoped', deps: ['Single0'] },
  { name: 'Repository', lifetime: 'scoped', deps: ['Session', 'Single1'] },
  { name: 'Controller', lifetime: 'scoped', deps: ['Repository', 'Session'] },
];

const below = (level: number): string[] =>
  level > 0 ? [`Left${level - 1}`, `Right${level - 1}`] : [];

/** Each service stands after those that it needs. */
export const services: Service[] = [
  ...singletons,
  ...handlers,
  ...times(10, (i) => transient(`Link${i}`, i > 0 ? [`Link${i - 1}`] : [])),
  transient(
    'Wide',
    singletons.slice(20, 30).map(({ name }) => name),
  ),
  ...times(10, (i) => [transient(`Left${i}`, below(i)), transient(`Right${i}`, below(i))]),
  transient('Tree', below(10)),
  ...scoped,
];

export const STARTUP_SIZE = 1000;

export function keyOf(name: string): string {
  return name[0]!.toLowerCase() + name.slice(1);
}
