// Making and ending containers.
import { DEFAULTED, plainRecipe, type Recipe, TOKEN_LIST } from '../script.js';
import { Layer, type Registration, Thing, type World } from './world.js';

export function addRoot(world: World, disposer: Recipe['disposer']) {
  const owner = addLayer(world, undefined, false);
  const defaulted: Recipe = { ...plainRecipe(DEFAULTED, 'factory'), disposer };
  owner.defaults.set(DEFAULTED, { id: -1, owner, recipe: defaulted });
  owner.defaults.set(TOKEN_LIST, { id: -1, owner, recipe: listRecipe(TOKEN_LIST), list: {} });
  return owner;
}

/** A list is put together for whoever asks. Only its items are cached. */
export const listRecipe = (key: number): Recipe => ({
  ...plainRecipe(key, 'factory'),
  lifetime: 'transient',
});

export function addLayer(world: World, parent: Layer | undefined, isScope: boolean) {
  const layer = new Layer(parent, isScope);
  world.layers.push(layer);
  return layer;
}

export function fork(world: World, source: Layer) {
  const root = addRoot(world, source.root.defaults.get(DEFAULTED)!.recipe.disposer);
  root.wrapErrors = source.root.wrapErrors;
  const layers = new Map([[source.root, root]]);
  const copies = new Map<Registration, Registration>();
  for (const [key, original] of source.root.defaults) copies.set(original, root.defaults.get(key)!);

  function copy(original: Registration): Registration {
    if (copies.has(original)) return copies.get(original)!;
    const { id, recipe, value, inner, list } = original;
    const owner = layers.get(original.owner)!;
    copies.set(original, {
      id,
      recipe,
      owner,
      // The same object, but borrowed: nothing that happens to it in the fork concerns its owner.
      value: value && Object.assign(new Thing(id, recipe, owner), { serial: value.serial }),
      inner: inner && copy(inner),
      list: list && { item: list.item && copy(list.item) },
    });
    return copies.get(original)!;
  }

  for (const layer of source.lineage.toReversed()) {
    if (layer.parent) {
      layers.set(layer, addLayer(world, layers.get(layer.parent), layer.scope === layer));
    }
    for (const [key, registration] of layer.registrations) {
      layers.get(layer)!.registrations.set(key, copy(registration));
    }
  }
  return Object.assign(layers.get(source)!, { isFork: true });
}

export function forkForOverrides(world: World, source: Layer) {
  const copy = fork(world, source);
  const { standIns } = copy.root;
  source.lineage.forEach((layer, at) => standIns.set(layer, copy.lineage[at]!));
  // In a nested call, what the outer fork stood in for, this one does.
  for (const [original, outer] of source.root.standIns)
    standIns.set(original, standIns.get(outer)!);
  return copy;
}

export function dispose(world: World, layer: Layer) {
  const top = layer.isFork ? layer.root : layer;
  for (const each of world.layers) each.isDisposed ||= each.isWithin(top);
  top.standIns.clear();
}
