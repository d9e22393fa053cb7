/** How services are registered: classes with lists of dependencies, or factories written out. */
export type Wiring = 'deps' | 'class keys' | 'factories';

export type Operation = 'singleton' | 'handler' | 'chain' | 'wide' | 'tree' | 'request' | 'start';

export interface Scenario {
  readonly id: string;
  readonly label: string;
  readonly operation: Operation;
  readonly wiring: Wiring;
}

const transients: [Operation, string][] = [
  ['handler', 'Transient with 2 deps, of 10'],
  ['chain', 'Chain of 10 transients'],
  ['wide', 'Transient with 10 deps'],
  ['tree', 'Tree of 2,047'],
];

export const scenarios: readonly Scenario[] = [
  { id: 'singleton', label: 'Warm singleton, of 50', operation: 'singleton', wiring: 'deps' },
  {
    id: 'class-key',
    label: 'Warm singleton, class keys',
    operation: 'singleton',
    wiring: 'class keys',
  },
  ...transients.map(([operation, label]): Scenario => ({
    id: operation,
    label,
    operation,
    wiring: 'deps',
  })),
  ...transients.map(([operation, label]): Scenario => ({
    id: `${operation}-factories`,
    label: `${label}, factories`,
    operation,
    wiring: 'factories',
  })),
  { id: 'request', label: 'Request with 3 scoped', operation: 'request', wiring: 'deps' },
  { id: 'start', label: 'Start 1,000 singletons', operation: 'start', wiring: 'deps' },
];
