import { Injected, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { expectFault } from '../../support/expect-fault.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate, stateOf } from '../../support/timing.js';

const Account = token<string>('Account');

class Orders {
  @Injected(Account) accessor account!: string;
}
class Page {
  constructor(readonly orders: Orders) {}
}

onBothRoots(() => {
  function request() {
    const lookup = gate<string>();
    root.registerLazyAsync(Account, () => lookup.promise, { lifetime: 'scoped' });
    root.registerClass(Orders);
    root.registerClass(Page, [Orders], { lifetime: 'scoped' });
    return { lookup, scope: root.createScope() };
  }

  test("resolveAsync waits for the scope's build in flight that a member will read", async () => {
    const { lookup, scope } = request();
    void scope.resolveAsync(Account);
    const page = scope.requireResolveAsync(Page);
    expect(await stateOf(page)).toBe('pending');
    lookup.open('alice');
    expect(await scope.run(async () => (await page).orders.account)).toBe('alice');
  });

  test('it starts no build for a member, and waits for none that is unrelated', async () => {
    const { scope } = request();
    const slow = gate();
    void scope.registerAsync(token('Slow'), () => slow.promise);
    const orders = await scope.requireResolveAsync(Orders);
    expectFault(() => scope.run(() => orders.account), 'NOT_READY', {
      words: ['resolveAsync(Account)'],
    });
    slow.open();
  });
});
