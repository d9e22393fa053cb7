import assert from 'node:assert/strict';
import type { App } from './app.js';
import type { Operation } from './scenarios.js';
import {
  chain,
  controller,
  endpoint,
  handlers,
  keyOf,
  type Service,
  singletons,
  startServices,
  tree,
  wide,
} from './services.js';

/** Checks that objects are of the right classes, and shared exactly as their lifetimes say. */
class Checker {
  readonly shared = { singleton: new Map<Service, unknown>(), scoped: new Map<Service, unknown>() };
  readonly disposables: { timesDisposed: number }[] = [];
  private readonly seen = new Set<unknown>();

  constructor(private readonly classes: App['classes']) {}

  check(value: unknown, service: Service): void {
    const { name, lifetime, deps } = service;
    assert.ok(value instanceof this.classes[name]!, `expected a ${name}`);
    if (lifetime !== 'transient' && this.shared[lifetime].has(service)) {
      assert.ok(value === this.shared[lifetime].get(service), `${name} must be shared`);
      return;
    }
    assert.ok(!this.seen.has(value), `${name} must be new`);
    this.seen.add(value);
    if (lifetime !== 'transient') this.shared[lifetime].set(service, value);
    if (service.isDisposable) this.disposables.push(value as { timesDisposed: number });
    for (const dep of deps) this.check(Reflect.get(value, keyOf(dep)), dep);
  }
}

/** Throws unless `built` is every singleton of a start-up, each with the right dependencies. */
export function verifyStart({ classes }: App, operation: 'start' | 'cold', built: unknown): void {
  const checker = new Checker(classes);
  startServices[operation].forEach((service, at) =>
    checker.check((built as unknown[])[at], service),
  );
}

/** Runs an operation a few times, and throws unless its results are right. */
export async function verify(app: App, operation: Exclude<Operation, 'cold'>): Promise<void> {
  const loop = app.loops[operation]!;
  if (operation === 'start') return verifyStart(app, operation, loop(2));

  const checker = new Checker(app.classes);
  if (operation === 'request' || operation === 'usedRequest' || operation === 'server') {
    await loop(3, (value) => {
      checker.shared.scoped.clear();
      checker.check(value, operation === 'server' ? endpoint : controller);
    });
    const disposals = checker.disposables.map(({ timesDisposed }) => timesDisposed);
    assert.deepEqual(disposals, operation === 'server' ? [1, 1, 1] : []);
    return;
  }
  for (const count of [3, 3, 7]) {
    const handler = handlers[count - 1]!;
    const last = {
      singleton: singletons[count - 1]!,
      handler,
      usedHandler: handler,
      chain,
      wide,
      tree,
    };
    checker.check(loop(count), last[operation]);
  }
}
