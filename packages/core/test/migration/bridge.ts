import { DIError, type Key, type Lifetime, UnifiedDI } from '@heddle/core';
import { type BindToFluentSyntax, Container, type ServiceIdentifier as Id } from 'inversify';

type Binding<T> = (bind: BindToFluentSyntax<T>) => unknown;

/** A key that is not ready gives a promise, which inversify's `getAsync` waits for. */
function read<T>(key: Key<T>): T | Promise<T> {
  try {
    return UnifiedDI.requireResolve(key);
  } catch (error) {
    if (!(error instanceof DIError && error.code === 'NOT_READY')) throw error;
    return UnifiedDI.requireResolveAsync(key);
  }
}

export function bridge(legacy: Container) {
  const builders = new WeakMap<object, Container>();
  const dispose = (instance: object) => builders.get(instance)?.unbindAllAsync();

  /** Heddle owns the service, and inversify asks for it each time. */
  function toInversify<T>(key: Key<T>, id: Id<T>): void {
    const binding = legacy.bind(id).toDynamicValue(() => read(key));
    binding.inTransientScope();
  }

  /** inversify owns the service, and Heddle neither keeps nor disposes it. */
  function toHeddle<T>(key: Key<T>, id: Id<T>): void {
    UnifiedDI.registerLazy(key, () => legacy.get(id), { lifetime: 'transient', dispose() {} });
  }

  /** inversify builds and closes the service, and Heddle says when. */
  function adopt<T extends object>(key: Key<T>, id: Id<T>, bind: Binding<T>, lifetime?: Lifetime) {
    const build = () => {
      const builder = builderOf(id, bind);
      return keep(builder.get(id), builder);
    };
    UnifiedDI.registerLazy(key, build, { lifetime, dispose });
    toInversify(key, id);
  }

  /** The same for an async singleton. Call it in a bootstrap. */
  function adoptAsync<T extends object>(key: Key<T>, id: Id<T>, bind: Binding<T>): void {
    const build = async () => {
      const builder = builderOf(id, bind);
      return keep(await builder.getAsync(id), builder);
    };
    void UnifiedDI.registerAsync(key, build, { dispose });
    toInversify(key, id);
  }

  // Each instance has a child container, so that it can be built and deactivated on its own.
  function builderOf<T>(id: Id<T>, bind: Binding<T>): Container {
    const builder = new Container({ parent: legacy, defaultScope: 'Singleton' });
    bind(builder.bind(id));
    return builder;
  }

  function keep<T extends object>(instance: T, builder: Container): T {
    builders.set(instance, builder);
    return instance;
  }

  return { toInversify, toHeddle, adopt, adoptAsync };
}
