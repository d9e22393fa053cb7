// What a key leads to, without building anything.
import { reachable } from '../reachable.js';
import type { Layer, Registration } from './world.js';

export const isSingleton = (lifetime: string) => lifetime === 'singleton' || lifetime === 'weak';

export const isCached = ({ recipe: { lifetime } }: Registration) =>
  lifetime !== 'transient' && lifetime !== 'graph';

export const isScoped = (registration: Registration | undefined) =>
  registration?.recipe.lifetime === 'scoped';

export const isAlias = ({ recipe: { form }, list }: Registration) =>
  !list && (form === 'alias' || form === 'link');

/** The container that builds a registration when `asker` asks. */
export function placeOf({ recipe: { lifetime }, owner }: Registration, asker: Layer) {
  if (isSingleton(lifetime)) return owner;
  if (lifetime !== 'scoped') return asker;
  // A scope cannot see what is registered in a child of its own.
  return asker.scope && (owner.scope === asker.scope ? owner : asker.scope);
}

/** The registration at the end of a key's aliases, or the last alias if they lead nowhere. */
export function follow(layer: Layer, key: number) {
  const way = new Set<Registration>();
  let last: Registration | undefined;
  for (let at = layer.find(key); at && !way.has(at); at = layer.find(at.recipe.target)) {
    way.add((last = at));
    if (!isAlias(at)) break;
  }
  return last;
}

/** Whether an optional read finds nothing. */
export function isAbsent(layer: Layer, key: number) {
  const registration = follow(layer, key);
  if (!registration) return true;
  return isScoped(registration) && (!layer.scope || registration.recipe.form === 'declared');
}

/** The registrations whose values a decorator or a list is made of. */
export function partsOf({ recipe, owner, inner, list }: Registration): Registration[] {
  if (!list) return recipe.form === 'decorator' ? [inner!] : [];
  const earlier = inner?.owner === owner ? inner : owner.parent?.find(recipe.key);
  return [earlier, list.item].filter((part) => part !== undefined);
}

/** The registrations that decide what a key gives. */
export function sourcesOf(layer: Layer, key: number) {
  const sources = new Set([layer.find(key)]);
  for (const source of sources) {
    if (source && isAlias(source)) sources.add(layer.find(source.recipe.target));
    else if (source) for (const part of partsOf(source)) sources.add(part);
  }
  return [...sources].filter((source) => source !== undefined);
}

/** A layer's registrations, with all that they wrap, hide or list. */
export function registrationsIn({ registrations, defaults }: Layer) {
  const beneath = ({ inner, list }: Registration) => [inner ?? [], list?.item ?? []].flat();
  return [...reachable([...registrations.values(), ...defaults.values()], beneath)];
}
