import { Container, type Key } from '@heddle/core';
import { instanceOwner } from '@heddle/core/integration';
import type { RequestScope } from './request-scope.js';

/** A hook may make new keys for each request, as with `named`. We must not keep them all. */
const MAX_UNKNOWN_KEYS = 1000;

/**
 * What is current where a request's scope may not be, as in a cache. The root would not do: for a
 * key that requests override, it would give its own value in silence. A stand-in is a child of the
 * root in which the keys that requests register are declared as scoped, so that reading one, or
 * writing it through `UnifiedDI`, throws.
 */
export class StandIns {
  /** Has the keys that the hook has registered in any request. */
  private readonly common = Container.shared.createChild();
  /** Have the keys that one request registered later, which say nothing of other requests. */
  private readonly byRequest = new WeakMap<RequestScope, Container>();
  private readonly all = new WeakSet([this.common]);
  private readonly registeredByHook = new WeakSet<Key<unknown>>();
  private unknownKeys = 0;
  private isDeclaring = false;

  for(request: RequestScope | undefined): Container {
    return (request && this.byRequest.get(request)) ?? this.common;
  }

  /** Whether a write to this container has to be refused, as other requests would read it. */
  isReadOnly(container: Container): boolean {
    return this.all.has(container) && !this.isDeclaring;
  }

  /** Hears that the request's scope is about to register the key. */
  noteRegistration(request: RequestScope, key: Key<unknown>): void {
    if (this.registeredByHook.has(key) || isScopedInRoot(request.scope, key)) return;
    if (request.isFilled) return this.declare(this.ownStandIn(request), key);
    const isOverride = Container.shared.has(key);
    if (!isOverride && ++this.unknownKeys > MAX_UNKNOWN_KEYS) return;
    this.registeredByHook.add(key);
    this.declare(this.common, key);
    if (!isOverride) return;
    console.warn(
      `Heddle: the request hook overrides ${key.name}, which the bootstrap also provides. Caches cannot read it from now on, but singletons, and pages made by next build, have the bootstrap's value. Call declareScoped(${key.name}) in the bootstrap, and give the default in the hook.`,
    );
  }

  private ownStandIn(request: RequestScope): Container {
    const known = this.byRequest.get(request);
    if (known) return known;
    const standIn = this.common.createChild();
    this.byRequest.set(request, standIn);
    this.all.add(standIn);
    request.disposal.then(() => standIn.dispose()).catch(console.error);
    return standIn;
  }

  private declare(standIn: Container, key: Key<unknown>): void {
    this.isDeclaring = true;
    try {
      standIn.declareScoped(key);
    } finally {
      this.isDeclaring = false;
    }
  }
}

/** Only a scope can keep the instance of such a key, so the root refuses it already. */
function isScopedInRoot(scope: Container, key: Key<unknown>): boolean {
  const { root } = scope;
  return root.has(key) && !instanceOwner(root, key) && !!instanceOwner(scope, key);
}
