// Adding and removing registrations.
import { isStored, type Recipe } from '../script.js';
import { listRecipe } from './containers.js';
import { withHooks } from './hooks.js';
import { follow, isAlias } from './lookup.js';
import { obtain } from './resolving.js';
import { Fault, type Layer, outermost, type Registration, Thing, type World } from './world.js';

/** The layer whose table a change of this key goes to. A fork changes a key where it stands. */
export function writerOf(layer: Layer, key: number) {
  const present = layer.isFork ? layer.find(key) : undefined;
  return present && present.recipe.form !== 'declared' ? present.owner : layer;
}

/** Where `UnifiedDI` writes a key of which each request has its own: nowhere, if there is no scope. */
export function requestWriterOf(layer: Layer, { key, form, lifetime }: Recipe) {
  const way = new Set([layer.find(key)]);
  for (const at of way) if (layer.scope && at && isAlias(at)) way.add(layer.find(at.recipe.target));
  const isPerRequest = ({ owner, recipe }: Registration) =>
    owner.scope ||
    layer.lineage.some((each) => each.registrations.get(recipe.key)?.recipe.form === 'declared') ||
    (layer.scope && recipe.lifetime === 'scoped' && lifetime !== 'scoped');
  if (form === 'declared' || ![...way].some((at) => at && isPerRequest(at))) return undefined;
  const { owner } = layer.find(key)!;
  return { writer: layer.scope && owner.isWithin(layer.scope) ? owner : layer.scope };
}

/** Whether a write from a scope to the root stores a value, or replaces a registration. */
export function deservesWarning(root: Layer, recipe: Recipe) {
  const { key, form } = recipe;
  if (isStored(recipe) || form === 'now') return true;
  if (form === 'item' || form === 'link') return root.registrations.has(key);
  const present = root.find(key);
  return !!present && !(form === 'declared' && present.recipe.form === 'declared');
}

/** Gives the registration, and what the eager forms return. */
export function register(world: World, layer: Layer | undefined, id: number, recipe: Recipe) {
  const { key, form } = recipe;
  if (!layer) {
    // A value is made before the call that refuses it.
    if (isStored(recipe)) world.record(new Thing(id, recipe, world.layers[0]!), undefined, []);
    throw new Fault('NO_SCOPE', [key]);
  }
  const owner = form === 'declared' ? layer : writerOf(layer, key);
  const added: Registration = { id, owner, recipe };
  const previous = owner.registrations.get(key);
  if (isStored(recipe)) added.value = world.record(new Thing(id, recipe, owner), undefined, []);
  if (form === 'override') added.inner = previous;
  if (form === 'decorator') {
    added.inner = layer.find(key);
    if (!added.inner) throw new Fault('NOT_REGISTERED', [key]);
    if (added.inner.recipe.form === 'declared') throw new Fault('INVALID_ARGUMENT');
    added.recipe = { ...recipe, lifetime: follow(layer, key)!.recipe.lifetime };
  }
  if (layer.isDisposed) throw new Fault('DISPOSED');

  const isItem = form === 'item' || form === 'link';
  owner.registrations.set(key, isItem ? withItem(previous, added) : added);
  if (form !== 'now' && !added.value) return { added };
  try {
    const build = () =>
      added.value ? store(world, added.value) : obtain(world, key, outermost(owner));
    return { added, result: withHooks(world, build) };
  } catch (error) {
    setOrDelete(owner, key, previous);
    throw error;
  }
}

function store(world: World, value: Thing) {
  const { home, recipe } = value;
  value.isDisposable = recipe.disposer === 'option';
  value.keeper = { layer: home, isBuilt: true };
  value.inside = { ...outermost(home, value), keeper: value.keeper, path: [recipe.key] };
  world.finished.push(value);
  return value;
}

/** A contribution goes beneath the decorators of its container, which wrap the whole list. */
function withItem(top: Registration | undefined, item: Registration): Registration {
  const { id, owner, recipe } = item;
  if (top?.owner === owner && top.recipe.form === 'decorator') {
    return { ...top, inner: withItem(top.inner, item) };
  }
  return { id, owner, recipe: listRecipe(recipe.key), inner: top, list: { item } };
}

/** What a release function does, and `restore`. */
export function unregister({ id, owner, recipe: { key } }: Registration) {
  function without(top: Registration | undefined): Registration | undefined {
    if (top?.owner !== owner) return top;
    if (top.id === id) return top.inner;
    const inner = without(top.inner);
    if (inner === top.inner) return top;
    if (top.recipe.form === 'override') return Object.assign(top, { inner: ownOf(inner) });
    // A copy has no instances, so a decorator runs again on what it now wraps.
    return inner || top.list ? { ...top, inner } : undefined;
  }
  const ownOf = (registration: Registration | undefined) =>
    registration?.owner === owner && registration.id >= 0 ? registration : undefined;
  if (!owner.isDisposed) setOrDelete(owner, key, ownOf(without(owner.registrations.get(key))));
}

function setOrDelete(layer: Layer, key: number, registration: Registration | undefined) {
  if (registration) layer.registrations.set(key, registration);
  else layer.registrations.delete(key);
}
