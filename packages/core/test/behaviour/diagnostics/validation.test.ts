import {
  analyzeComponentMetadata,
  Factory,
  forwardRef,
  Injected,
  performHealthCheck,
  token,
  validate,
} from '@heddle/core';
import { expect, test, vi } from 'vitest';
import { expectFault, fails, reasonOf } from '../../support/expect-fault.js';
import { decorateLegacy } from '../../support/legacy.js';
import { onBothRoots, root } from '../../support/roots.js';
import { gate } from '../../support/timing.js';

const [A, B, User] = [token<unknown>('A'), token<unknown>('B'), token<unknown>('User')];

class Holder {
  constructor(readonly held: unknown) {}
}

const issues = (container = root) =>
  analyzeComponentMetadata(container)
    .issues.map(({ code, path }) => `${code} ${path.join(' ')}`)
    .sort();

onBothRoots(() => {
  test('two missing keys behind unread members are both reported, and nothing is built', () => {
    const built = vi.fn();
    class Base {
      @Injected(A) accessor first: unknown;
    }
    class Page extends Base {
      @Factory(B) accessor second: unknown;
      @Injected(User, { optional: true }) accessor optional: unknown;
      @Injected(token('Default', { live: built })) accessor defaulted: unknown;
      made = built();
      get plain() {
        return built();
      }
    }
    root.registerClass(Page);
    expect(issues()).toEqual(['NOT_REGISTERED Page A', 'NOT_REGISTERED Page B']);
    expect(
      analyzeComponentMetadata(root)
        .issues.map(({ detail }) => detail)
        .join(),
    ).toContain('Page.first');
    expectFault(() => validate(root, [User]), 'INVALID_GRAPH', {
      words: ['first', 'second', 'User'],
    });
    for (const key of [A, B]) root.registerLazy(key, built);
    validate(root, [A, Page]);
    expect(built).not.toHaveBeenCalled();
  });

  test('looks at deps, aliases, legacy members and beneath wrappers', () => {
    root.registerClass(Holder, [A]);
    root.decorate(Holder, (it) => it);
    root.alias(B, User);
    root.registerClass(decorateLegacy(class Old {}, { a: Injected(A) }));
    expect(issues()).toEqual([
      'NOT_REGISTERED B User',
      'NOT_REGISTERED Holder A',
      'NOT_REGISTERED Old A',
    ]);
  });

  test('a forwardRef with no target is not passed in silence', () => {
    root.registerClass(Holder, [forwardRef(() => undefined as never)]);
    expectFault(() => validate(root), 'INVALID_GRAPH', { words: ['Holder'] });
  });

  test('a cycle of constructors is one issue, and one through a member none', () => {
    class Lazy {
      @Injected(A) accessor a: unknown;
    }
    root.registerClass(Holder, [B], { as: A });
    root.registerClass(Holder, [A], { as: B });
    expect(issues()).toEqual([expect.stringMatching(/^CYCLE (A B A|B A B)$/)]);
    root.registerClass(Lazy, [], { as: B });
    expect(issues()).toEqual([]);
  });

  test('finds captives through shorter lifetimes and @Injected, and no false ones', () => {
    class Keeps {
      @Injected(A) accessor a: unknown;
    }
    class Safe {
      @Injected(User) accessor user: unknown;
      @Injected(B) accessor aliased: unknown;
      @Factory(A) accessor a: unknown;
    }
    root.declareScoped(User);
    root.alias(B, User);
    root.registerClass(Holder, [User], { as: A, lifetime: 'transient' });
    root.registerClass(Holder, [A]);
    root.registerClass(Keeps);
    root.registerClass(Safe);
    const expected = ['CAPTIVE Holder A User', 'CAPTIVE Keeps A User'];
    expect(issues()).toEqual(expected);
    const scope = root.createScope();
    scope.registerInstance(User, 'ada');
    scope.registerClass(Holder, [User], { as: token('InScope') });
    expect(issues(scope)).toEqual(expected);
  });

  test("a child's key serves a transient, but not the root's singleton", () => {
    root.registerClass(Holder, [A]);
    root.registerClass(Holder, [A], { as: B, lifetime: 'transient' });
    const child = root.createChild();
    child.registerInstance(A, 1);
    expect(issues(child)).toEqual(['NOT_REGISTERED Holder A']);
  });

  test('healthy means bootstrapped, valid, and free of failed or pending builds', async () => {
    const health = () => performHealthCheck(root.createScope());
    expect(health()).toMatchObject({ healthy: false, bootstrapped: false });
    await root.bootstrap(() => {});
    expect(health()).toEqual({
      healthy: true,
      bootstrapped: true,
      issues: [],
      failed: [],
      pending: [],
    });
    const release = root.alias(B, User);
    expect(health()).toMatchObject({ healthy: false, issues: [{ code: 'NOT_REGISTERED' }] });
    release();

    const slow = gate<number>();
    const build = root.registerAsync(A, vi.fn(async () => 1).mockReturnValueOnce(slow.promise));
    root.decorate(A, (it) => it);
    expect(health()).toMatchObject({ healthy: false, pending: ['A'], failed: [] });
    slow.fail(new Error());
    await reasonOf(build);
    expect(health()).toMatchObject({ healthy: false, pending: [], failed: ['A'] });
    await root.resolveAsync(A);
    expect(health().healthy).toBe(true);
    await root.dispose();
    expect(health().healthy).toBe(false);
  });

  test("one request's failed build does not make the root unhealthy", async () => {
    await root.bootstrap((c) => c.registerLazyAsync(A, fails(), { lifetime: 'scoped' }));
    const scope = root.createScope();
    await reasonOf(scope.resolveAsync(A));
    await scope.dispose();
    expect(performHealthCheck(root).failed).toEqual([]);
  });
});
