import { token } from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, fails } from '../../support/expect-fault.js';
import { captureLog } from '../../support/recording.js';
import { onBothRoots, root } from '../../support/roots.js';

const [A, B] = [token<unknown>('A'), token<unknown>('B')];

onBothRoots(() => {
  test("the version changes with the key's registration, subscribed or not, and nothing is built", () => {
    const factory = vi.fn();
    const watch = root.createChild().watch(A);
    const changes = (change: () => unknown) => {
      const { version } = watch;
      change();
      return watch.version !== version;
    };
    expect(changes(() => root.registerLazy(B, factory))).toBe(false);
    expect(changes(() => root.alias(A, B))).toBe(true);
    expect(changes(() => root.registerLazy(B, factory))).toBe(true);
    expect(changes(() => root.createChild().registerLazy(A, factory))).toBe(false);
    expect(changes(() => root.release(A))).toBe(true);
    expect(factory).not.toHaveBeenCalled();
  });

  test('a subscriber hears each change once, until it cancels, whatever the others do', () => {
    const log = captureLog();
    const watch = root.watch(A);
    const listener = vi.fn();
    watch.subscribe(fails());
    const cancel = watch.subscribe(listener);
    root.registerLazy(A, fails());
    root.registerInstance(B, 1);
    cancel();
    root.release(A);
    expect(listener).toHaveBeenCalledOnce();
    expect(log).toHaveLength(2);
  });

  test('refuses bad input', () => {
    expectFault(() => root.watch('A' as never), 'INVALID_KEY');
    expectFault(() => root.watch(A).subscribe(1 as never), 'INVALID_ARGUMENT');
  });
});
