import assert from 'node:assert/strict';
import type { App } from './app.js';
import { type OperationName, operations } from './operations.js';
import { keyOf, type Service } from './services.js';

/** Checks that objects are of the right classes, and shared exactly as their lifetimes say. */
class Checker {
  private readonly singletons = new Map<Service, unknown>();
  readonly disposables: { timesDisposed: number }[] = [];
  private readonly scoped = new Map<Service, unknown>();
  private readonly seen = new Set<unknown>();
  private stored: Record<string, unknown> = {};

  constructor(private readonly classes: App['classes']) {}

  beginRequest(stored: Record<string, unknown> = {}): void {
    this.scoped.clear();
    this.stored = stored;
  }

  check(value: unknown, service: Service): void {
    const { name, lifetime, deps, wiring } = service;
    assert.ok(value instanceof this.classes[name]!, `expected a ${name}`);
    const stored = this.stored[keyOf(service)];
    if (stored) return assert.ok(value === stored, `${name} must be the request's own`);

    const shared = lifetime === 'singleton' ? this.singletons : this.scoped;
    if (shared.has(service)) {
      return assert.ok(value === shared.get(service), `${name} must be shared`);
    }
    assert.ok(!this.seen.has(value), `${name} must be new`);
    this.seen.add(value);
    if (lifetime !== 'transient') shared.set(service, value);
    if (service.isDisposable) this.disposables.push(value as { timesDisposed: number });
    if (wiring !== 'idle') for (const dep of deps) this.check(Reflect.get(value, keyOf(dep)), dep);
  }
}

/** Runs an operation, and throws unless its results are right. */
export async function verify(app: App, name: OperationName): Promise<void> {
  const { kind, targets } = operations[name];
  const checker = new Checker(app.classes);
  // A second start has a new container, and so new singletons.
  const passes = kind === 'start' ? 1 : 2;
  let results = 0;
  await app.loops[name]!(passes, (value, at, stored) => {
    results++;
    checker.beginRequest(stored);
    checker.check(value, targets[at]!);
  });
  assert.equal(results, passes * targets.length);
  const isRequest = kind === 'request' || kind === 'asyncRequest';
  assert.deepEqual(
    checker.disposables.map(({ timesDisposed }) => timesDisposed),
    new Array(isRequest ? results : 0).fill(1),
  );
}
