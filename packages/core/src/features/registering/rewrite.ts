import { type ContainerState, type Provider, Registration } from '../../model/records.js';
import { runtime } from '../../model/runtime.js';
import { type Decoration, decoratorProvider } from '../../providers/decorator.js';
import { type Contributions, itemsOf, listProvider, withItems } from '../../providers/list.js';

// A key's decorators and contributions form a tree of registrations, which is never changed in
// place: a rollback has to be able to put the old one back. So a change copies what lies above it.

/** The same registration with no instance and no history. */
export function copyOf(
  original: Registration,
  provider: Provider,
  owner: ContainerState = original.owner,
  disposalRule = original.disposalRule,
): Registration {
  const { key, lifetime, authors } = original;
  const copy = new Registration(owner, key, provider, lifetime, disposalRule, ++runtime().clock);
  copy.authors = authors;
  copy.hooks = original.hooks;
  copy.order = original.order;
  return copy;
}

export function decorationOf(registration: Registration | undefined): Decoration | undefined {
  const provider = registration?.provider;
  return provider?.kind === 'decorator' ? (provider.source as Decoration) : undefined;
}

export function contributionsOf(registration: Registration | undefined): Contributions | undefined {
  const provider = registration?.provider;
  return provider?.kind === 'list' ? (provider.source as Contributions) : undefined;
}

export function withInner(decorator: Registration, inner: Registration): Registration {
  return copyOf(decorator, decoratorProvider({ wrap: decorationOf(decorator)!.wrap, inner }));
}

/** What is left of `tree` when `target` is taken out, with `replacement` in its place. */
export function without(
  tree: Registration | undefined,
  target: Registration,
  replacement: Registration | undefined,
): Registration | undefined {
  if (tree?.owner !== target.owner) return tree;
  // A later registration that would put the target back has to pass over it now.
  if (tree.replaced) tree.replaced = without(tree.replaced, target, replacement);

  const decoration = decorationOf(tree);
  if (decoration) {
    // A decorator is copied when what it wraps changes, and is then known by its function.
    if (decoration.wrap === decorationOf(target)?.wrap) return decoration.inner;
    const inner = without(decoration.inner, target, replacement);
    return inner === decoration.inner ? tree : inner && withInner(tree, inner);
  }
  const list = contributionsOf(tree);
  if (!list) return tree === target ? replacement : tree;
  const inner = without(list.inner, target, replacement);
  const items = itemsOf(list).filter((item) => item !== target);
  if (inner === list.inner && items.length === list.count) return tree;
  return items.length > 0
    ? copyOf(tree, listProvider(withItems({ ...list, inner }, items)))
    : (inner ?? list.inherited);
}
