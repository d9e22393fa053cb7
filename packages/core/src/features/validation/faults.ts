import { EXPLAINS } from '../../errors/explains.js';
import { declaredMembersOf } from '../../instances/declared-members.js';
import { keyIfLoaded, nameOf } from '../../keys/key.js';
import type { ContainerState, Registration } from '../../model/records.js';
import { find } from '../../registry/lookup.js';
import { behindAliases, sourcesOf } from '../../registry/sources.js';
import { visibleRegistrations } from '../../registry/table.js';
import { explainCycle } from '../../resolve/faults.js';
import { cyclesOf, reach, wayBack } from '../../support/graphs.js';
import type { AnyKey } from '../../types/keys.js';
import { declaredNeeds, type Need } from './needs.js';

export interface Fault {
  readonly code: 'NOT_REGISTERED' | 'CYCLE' | 'CAPTIVE' | 'INVALID_KEY';
  readonly keys: readonly AnyKey[];
  readonly detail: string;
}

/**
 * A registration as one container builds it. A singleton's needs are met where it was registered.
 */
interface Service {
  readonly registration: Registration;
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
  // A registration that two layers build would report its faults twice.
  return [
    ...new Map(
      faults.map((fault) => [fault.keys.map(nameOf).join() + fault.detail, fault]),
    ).values(),
  ];
}

function servicesOf(container: ContainerState): Service[] {
  const services: Service[] = [];
  const byRegistration = new Map<Registration, Service[]>();
  const serviceFor = (asker: ContainerState, registration: Registration): Service => {
    const home = registration.isSingleton ? registration.owner : asker;
    const known = byRegistration.get(registration) ?? [];
    byRegistration.set(registration, known);
    if (!known[home.depth]) services.push((known[home.depth] = { registration, home, needs: [] }));
    return known[home.depth]!;
  };
  for (const registration of visibleRegistrations(container)) serviceFor(container, registration);
  for (const { registration, home, needs } of services) {
    for (const need of declaredNeeds(registration)) {
      const target = find(home, need.key);
      needs.push({ ...need, to: target && serviceFor(home, target) });
    }
  }
  return services;
}

function missingFrom({ registration, needs }: Service): Fault[] {
  return needs
    .filter(({ to, isOptional }) => !to && !isOptional)
    .map(({ key, member }) => {
      const needer = nameOf(registration.key) + (member ? `.${member.name}` : '');
      const detail = EXPLAINS
        ? `${needer} needs ${nameOf(key)}, which is not registered. Register it, or use declareScoped if each scope supplies it.`
        : needer;
      return { code: 'NOT_REGISTERED', keys: [registration.key, key], detail };
    });
}

function danglingIn({ registration }: Service): Fault[] {
  const { key, provider } = registration;
  const refs = [
    ...provider.dependencies,
    ...declaredMembersOf(registration).map((member) => member.key),
  ];
  const detail = EXPLAINS
    ? `A forwardRef of ${nameOf(key)} gives no key. Check what it imports.`
    : '';
  return refs.every(keyIfLoaded) ? [] : [{ code: 'INVALID_KEY', keys: [key], detail }];
}

function argumentsOf({ needs }: Service): Service[] {
  return needs.flatMap(({ to, member }) => (to && !member ? [to] : []));
}

function cyclesIn(services: Service[]): Fault[] {
  return cyclesOf(services, argumentsOf).map((cycle) => ({
    code: 'CYCLE',
    keys: cycle.map(({ registration }) => registration.key),
    detail: EXPLAINS ? explainCycle(cycle[0]!.registration.key) : '',
  }));
}

function captivesIn(services: Service[]): Fault[] {
  const isScoped = ({ registration }: Service): boolean => registration.lifetime === 'scoped';
  // What a holder keeps: its arguments and @Injected members, and theirs while they are
  // short-lived.
  const kept = ({ needs, home }: Service): Service[] =>
    needs.flatMap(({ to, member, isOptional }) => {
      if (!to || to.registration.isSingleton || member?.isFactory) return [];
      // A member reads a scoped key afresh each time, and an optional argument finds it absent.
      const behind = member
        ? sourcesOf(home, to.registration)
        : [behindAliases(home, to.registration)];
      return (member || isOptional) && behind.some(({ lifetime }) => lifetime === 'scoped')
        ? []
        : [to];
    });
  return services.flatMap((holder) => {
    if (!holder.registration.isSingleton || holder.home.scope) return [];
    const way = reach([holder], (service) => (isScoped(service) ? [] : kept(service)));
    const name = nameOf(holder.registration.key);
    return [...way.keys()].filter(isScoped).map((scoped) => ({
      code: 'CAPTIVE',
      keys: wayBack(way, scoped)
        .reverse()
        .map(({ registration }) => registration.key),
      detail: EXPLAINS
        ? `The singleton ${name} would keep the scoped ${nameOf(scoped.registration.key)} after its scope ends. Make ${name} scoped, read the key through @Injected, or build what needs it with @Factory.`
        : '',
    }));
  });
}
