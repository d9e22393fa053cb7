import { dependenciesOf, keysUsedBy, suspectsOf } from '../engine/dependencies.js';
import { disposed } from '../engine/faults.js';
import { homeOf, recall, remember } from '../engine/instances.js';
import { createRoot } from '../engine/resolver.js';
import { type Binding, copyOf } from '../model/binding.js';
import { ContainerState, isDisposed, lineage, notesIn } from '../model/container-state.js';
import { type Build, frameUnder } from '../model/frame.js';
import { reach } from '../support/graphs.js';

/** An isolated copy of a container and the layers above it. */
export function fork(source: ContainerState): ContainerState {
  if (isDisposed(source)) throw disposed(undefined);
  const root = createRoot();
  const { tree } = root;
  tree.environment = source.tree.environment;
  tree.optimization = { ...source.tree.optimization };

  const layers = [root];
  const copies = new Map<Binding, Binding>();
  const copy = (binding: Binding): Binding => {
    if (copies.has(binding)) return copies.get(binding)!;
    const { inner, parts } = binding.notes ?? {};
    const links = binding.notes && { inner: inner && copy(inner), parts: parts?.map(copy) };
    const result = copyOf(binding, layers[binding.owner.depth]!, links);
    // A stored value is only borrowed: it has been initialised, and is not ours to dispose.
    if (binding.kind === 'value') result.options = undefined;
    const home = binding.isAsync && binding.isCached && homeOf(source, binding);
    const build = home && recall(home, binding);
    if (build && !build.running) finished.push([build, result]);
    copies.set(binding, result);
    return result;
  };

  const finished: [Build, Binding][] = [];
  for (const layer of lineage(source).reverse()) {
    if (layer.parent) layers.push(new ContainerState(tree, layers.at(-1), layer.scope === layer));
    for (const [key, binding] of layer.bindings ?? []) {
      (layers.at(-1)!.bindings ??= new Map()).set(key, copy(binding));
      if (layer.parent) (tree.shadowed ??= new WeakSet()).add(key);
    }
  }
  for (const [build, binding] of finished) borrow(build, binding, layers[build.container.depth]!);

  const leaf = layers.at(-1)!;
  if (leaf !== root) notesIn(leaf).layers = layers.reverse();
  return leaf;
}

function borrow(original: Build, binding: Binding, home: ContainerState): void {
  const build = frameUnder(home, binding, undefined) as Build;
  build.running = false;
  build.value = original.value;
  remember(build);
  // In doubt a value is built anew, as a test must never be left with the live one.
  const sources = reach([original], (used) => [...dependenciesOf(used), ...suspectsOf(used)]);
  const keys = [...sources.keys()].flatMap((used) => [
    ...keysUsedBy(used),
    // In a fork of a fork, the value was borrowed before, and its edges stayed behind.
    ...(used.container.tree.borrowed?.get(used) ?? []),
  ]);
  (home.tree.borrowed ??= new Map()).set(build, new Set(keys));
}
