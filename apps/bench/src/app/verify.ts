import assert from 'node:assert/strict';
import type { Operation } from './scenarios.js';
import { keyOf, scoped, services, singletons, STARTUP_SIZE } from './services.js';
import type { App } from './source.js';

/** Throws unless the operation gives the right classes, shared exactly as their lifetimes say. */
export async function verify({ classes, loops }: App, operation: Operation): Promise<void> {
  const seen = new Set<unknown>();
  const shared = { singleton: new Map<string, unknown>(), scoped: new Map<string, unknown>() };
  const check = (value: unknown, name: string): void => {
    const { lifetime, deps } = services.find((service) => service.name === name)!;
    assert.ok(value instanceof classes[name]!, `expected a ${name}`);
    if (lifetime !== 'transient' && shared[lifetime].has(name)) {
      assert.ok(value === shared[lifetime].get(name), `${name} must be shared`);
      return;
    }
    assert.ok(!seen.has(value), `${name} must be new`);
    seen.add(value);
    if (lifetime !== 'transient') shared[lifetime].set(name, value);
    for (const dep of deps) check(Reflect.get(value, keyOf(dep)), dep);
  };

  for (const count of [3, 3, 7]) {
    const result = await loops[operation](count);
    const all = result as unknown[];
    shared.scoped.clear();
    if (operation === 'request') {
      scoped.forEach(({ name }, at) => check(all[at], name));
    } else if (operation === 'start') {
      assert.equal(all.length, STARTUP_SIZE);
      all.forEach((value, at) => {
        shared.singleton.clear();
        check(value, singletons[at % singletons.length]!.name);
      });
    } else {
      const names = {
        singleton: `Single${count - 1}`,
        handler: `Handler${count - 1}`,
        chain: 'Link9',
        wide: 'Wide',
        tree: 'Tree',
      };
      check(result, names[operation]);
    }
  }
}
