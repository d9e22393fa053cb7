import { checkObject, invalid } from '../../errors/arguments.js';
import { explained } from '../../errors/di-error.js';
import { EXPLAINS } from '../../errors/explains.js';
import { checkKey, invalidKey, isKeyRef, nameOf } from '../../keys/key.js';
import { emptyList } from '../../keys/token.js';
import type { ContainerState, Registration } from '../../model/records.js';
import { aliasProvider } from '../../providers/alias.js';
import { decoratorProvider } from '../../providers/decorator.js';
import { factoryProvider } from '../../providers/factory.js';
import { listProvider, withItem, withItems } from '../../providers/list.js';
import { defaultsOf } from '../../providers/token-default.js';
import { behindAliases } from '../../registry/sources.js';
import { findRequired } from '../../resolve/resolve.js';
import type { AnyKey, Factory, FactoryResolver, KeyRef } from '../../types/keys.js';
import type { InstanceOptions, Release } from '../../types/options.js';
import { checkFactory, newRegistration } from './registration.js';
import { contributionsOf, decorationOf, withInner } from './rewrite.js';
import { add } from './write.js';

// Registrations that are made of other registrations.

export function alias(container: ContainerState, key: AnyKey, target: AnyKey): Release {
  checkKey(key);
  checkKey(target, `The target of ${nameOf(key)}`);
  return add(newRegistration(container, key, aliasProvider(target), undefined, ['transient']));
}

export function decorate(
  container: ContainerState,
  key: AnyKey,
  wrap: (inner: never, resolver: FactoryResolver) => unknown,
  options: Pick<InstanceOptions<never>, 'dispose'> = {},
): Release {
  const inner = findRequired(container, key);
  if (inner.provider.kind === 'declared') {
    const explanation =
      EXPLAINS &&
      `${nameOf(key)} is supplied by each scope, which would hide a decorator here. Decorate it in the scope.`;
    throw explained('INVALID_ARGUMENT', explanation, nameOf(key));
  }
  checkFactory(key, wrap);
  checkObject(options, `The options of ${nameOf(key)}`);
  const wrapped = behindAliases(container, inner);
  // A list that is still empty is wrapped as it would be after its first contribution.
  const isEmptyList =
    wrapped.provider.kind === 'default' && defaultsOf(wrapped.key)!.live === emptyList;
  const lifetime = isEmptyList ? 'transient' : wrapped.lifetime;
  const provider = decoratorProvider({
    wrap: (value, resolver) => wrap(value as never, resolver),
    inner,
  });
  return add(newRegistration(container, key, provider, { dispose: options.dispose }, [lifetime]));
}

export function contribute(
  container: ContainerState,
  listKey: AnyKey,
  contribution: Factory<unknown> | { readonly key: KeyRef<unknown> },
  options: { readonly order?: number } = {},
): Release {
  const item = itemFor(container, listKey, contribution);
  checkObject(options, `The options of a contribution to ${nameOf(listKey)}`);
  const { order = 0 } = options;
  if (typeof order !== 'number' || Number.isNaN(order)) {
    throw invalid(`The order of a contribution to ${nameOf(listKey)}`, 'a number', order);
  }
  item.order = order;
  const { owner, key } = item;
  // A contribution goes beneath any decorators, which wrap the whole list.
  const adding = (found: Registration | undefined): Registration => {
    const own = found?.owner === owner && found.provider.kind !== 'default' ? found : undefined;
    const decoration = decorationOf(own);
    if (decoration) return withInner(own!, adding(decoration.inner));
    const list =
      contributionsOf(own) ?? withItems({ inner: own, inherited: own ? undefined : found }, []);
    const provider = listProvider(withItem(list, item));
    return newRegistration(container, key, provider, undefined, ['transient']);
  };
  return add(adding(owner.registrations?.get(key)), item);
}

function itemFor(
  container: ContainerState,
  key: AnyKey,
  contribution: Factory<unknown> | { readonly key: KeyRef<unknown> },
): Registration {
  checkKey(key);
  if (typeof contribution === 'function') {
    return newRegistration(container, key, factoryProvider(contribution));
  }
  const what = `The contribution to ${nameOf(key)}`;
  if (!('key' in Object(contribution))) throw invalid(what, 'a function or { key }', contribution);
  if (!isKeyRef(contribution.key)) throw invalidKey(contribution.key, what);
  return newRegistration(container, key, aliasProvider(contribution.key), undefined, ['transient']);
}
