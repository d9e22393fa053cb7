import { declaredSites } from '../engine/edges.js';
import { cycleMessage } from '../engine/faults.js';
import { behindAliases, find, visibleBindings } from '../engine/lookup.js';
import { keyIfLoaded, nameOf } from '../keys/key.js';
import type { AnyKey } from '../keys/types.js';
import type { Binding } from '../model/binding.js';
import type { ContainerState } from '../model/container-state.js';
import { cyclesOf, reach, wayBack } from '../support/graphs.js';
import { declaredNeeds, type Need } from './needs.js';

export interface Fault {
  readonly code: 'NOT_REGISTERED' | 'CYCLE' | 'CAPTIVE' | 'INVALID_KEY';
  readonly keys: readonly AnyKey[];
  readonly detail: string;
}

/** A binding as one container builds it. A singleton's needs are met where it was registered. */
interface Service {
  readonly binding: Binding;
  readonly home: ContainerState;
  readonly needs: (Need & { readonly to: Service | undefined })[];
}

/** The wiring faults that the container's registrations declare. Builds nothing. */
export function faultsOf(container: ContainerState): Fault[] {
  const services = servicesOf(container);
  const faults = [
    ...services.flatMap(missingFrom),
    ...services.flatMap(danglingIn),
    ...cyclesIn(services),
    ...captivesIn(services),
  ];
  // A binding that two layers build would report its faults twice.
  return [
    ...new Map(
      faults.map((fault) => [fault.keys.map(nameOf).join() + fault.detail, fault]),
    ).values(),
  ];
}

function servicesOf(container: ContainerState): Service[] {
  const services: Service[] = [];
  const byBinding = new Map<Binding, Service[]>();
  const serviceFor = (asker: ContainerState, binding: Binding): Service => {
    const home = binding.isSingleton ? binding.owner : asker;
    const known = byBinding.get(binding) ?? [];
    byBinding.set(binding, known);
    if (!known[home.depth]) services.push((known[home.depth] = { binding, home, needs: [] }));
    return known[home.depth]!;
  };
  for (const binding of visibleBindings(container)) serviceFor(container, binding);
  for (const { binding, home, needs } of services) {
    for (const need of declaredNeeds(binding)) {
      const target = find(home, need.key);
      needs.push({ ...need, to: target && serviceFor(home, target) });
    }
  }
  return services;
}

function missingFrom({ binding, needs }: Service): Fault[] {
  return needs
    .filter(({ to, site }) => !to && !site?.optional)
    .map(({ key, site }) => ({
      code: 'NOT_REGISTERED',
      keys: [binding.key, key],
      detail: `${nameOf(binding.key)}${site ? `.${site.name}` : ''} needs ${nameOf(key)}, which is not registered. Register it, or use declareScoped if each scope supplies it.`,
    }));
}

function danglingIn({ binding }: Service): Fault[] {
  const { key, deps = [] } = binding;
  const refs = [...deps, ...declaredSites(binding).map((site) => site.key)];
  const detail = `A forwardRef of ${nameOf(key)} gives no key. Check what it imports.`;
  return refs.every(keyIfLoaded) ? [] : [{ code: 'INVALID_KEY', keys: [key], detail }];
}

function argumentsOf({ needs }: Service): Service[] {
  return needs.flatMap(({ to, site }) => (to && !site ? [to] : []));
}

function cyclesIn(services: Service[]): Fault[] {
  return cyclesOf(services, argumentsOf).map((cycle) => ({
    code: 'CYCLE',
    keys: cycle.map(({ binding }) => binding.key),
    detail: cycleMessage(cycle[0]!.binding.key),
  }));
}

function captivesIn(services: Service[]): Fault[] {
  const isScoped = ({ binding }: Service): boolean => binding.lifetime === 'scoped';
  // What a holder keeps: its arguments and @Injected members, and theirs while they are short-lived.
  const kept = ({ needs, home }: Service): Service[] =>
    needs.flatMap(({ to, site }) => {
      const isReadAfresh =
        site && to && (site.isFactory || behindAliases(home, to.binding).lifetime === 'scoped');
      return to && !isReadAfresh && !to.binding.isSingleton ? [to] : [];
    });
  return services.flatMap((holder) => {
    if (!holder.binding.isSingleton || holder.home.scope) return [];
    const way = reach([holder], (service) => (isScoped(service) ? [] : kept(service)));
    const name = nameOf(holder.binding.key);
    return [...way.keys()].filter(isScoped).map((scoped) => ({
      code: 'CAPTIVE',
      keys: wayBack(way, scoped)
        .reverse()
        .map(({ binding }) => binding.key),
      detail: `The singleton ${name} would keep the scoped ${nameOf(scoped.binding.key)} after its scope ends. Make ${name} scoped, read the key through @Injected, or build what needs it with @Factory.`,
    }));
  });
}
