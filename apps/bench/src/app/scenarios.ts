/**
 * How classes get their dependencies: from a list of tokens, from a list of classes, from a factory
 * written out, or through `@Injected` members.
 */
export type Wiring = 'deps' | 'class-keys' | 'factories' | 'members';

export type Operation =
  | 'singleton'
  | 'handler'
  | 'usedHandler'
  | 'chain'
  | 'wide'
  | 'tree'
  | 'request'
  | 'usedRequest'
  | 'server'
  | 'start'
  | 'cold';

export interface Scenario {
  readonly id: string;
  readonly label: string;
  readonly operation: Operation;
  readonly wiring: Wiring;
  /** Whether Heddle's lead is taken over only the peers that have decorators. */
  readonly isAmongDecorators?: boolean;
}

const scenario = (
  id: string,
  label: string,
  operation: Operation,
  wiring: Wiring = 'deps',
): Scenario => ({ id, label, operation, wiring });

const transients = [
  scenario('handler', 'Transient with 2 deps', 'handler'),
  scenario('chain', 'Chain of 10 transients', 'chain'),
  scenario('wide', 'Transient with 10 deps', 'wide'),
  scenario('tree', 'Tree of 2,047', 'tree'),
];

export const scenarios: readonly Scenario[] = [
  scenario('singleton', 'Warm singleton', 'singleton'),
  scenario('class-key', 'Warm singleton, class keys', 'singleton', 'class-keys'),
  ...transients,
  scenario('handler-members', 'Transient with 2 members, both read', 'usedHandler', 'members'),
  ...transients.map(({ id, label, operation }) =>
    scenario(`${id}-factories`, `${label}, factories`, operation, 'factories'),
  ),
  scenario('request', 'Bare request', 'request'),
  scenario('request-members', 'Bare request, members, all read', 'usedRequest', 'members'),
  scenario('server', "A server's request", 'server'),
  scenario('server-members', "A server's request, members", 'server', 'members'),
  scenario('start', 'Start 1,000 singletons', 'start'),
  {
    ...scenario('cold', 'Cold start of 300, peers with decorators', 'cold'),
    isAmongDecorators: true,
  },
  scenario('cold-all', 'Cold start of 300, all peers', 'cold'),
];
