import { Injected, token } from '@heddle/core';
import { override } from '@heddle/core/testing';
import { expect, test } from 'vitest';
import { onBothRoots, root } from '../../support/roots.js';

const Clock = token<string>('Clock');

onBothRoots(() => {
  test('what was built from an override is forgotten, though it has read a later value since', () => {
    class Report {
      @Injected(Clock) accessor now!: string;
      constructor(readonly first: string) {}
    }
    root.registerClass(Report, [Clock]);
    const fake = root.run(() => override(Clock, 'fake'));
    const report = root.requireResolve(Report);
    root.registerInstance(Clock, 'later');
    expect(report.now).toBe('later');
    fake.restore();
    expect(root.requireResolve(Report).first).toBe('later');
  });

  test("a member's transient is built anew after it has read an override, warm or not", () => {
    class Page {
      @Injected(Clock) accessor now!: string;
    }
    let count = 0;
    root.registerLazy(Clock, () => `real ${++count}`, { lifetime: 'transient' });
    const [page, other] = root.run(() => [new Page(), new Page()] as const);
    expect(page.now).toBe('real 1');
    const fake = root.run(() => override(Clock, 'fake'));
    expect([other.now, page.now]).toEqual(['fake', 'fake']);
    fake.restore();
    expect(page.now).toBe('real 2');
  });

  test('a graph instance that was built beside an override stays in its graph', () => {
    const Unit = token<{ self: unknown }>('Unit');
    class Work {
      @Injected(Unit) accessor self: unknown;
    }
    root.registerClass(Work, [], { as: Unit, lifetime: 'graph' });
    const fake = root.run(() => override(Clock, 'fake'));
    const unit = root.register(
      token<Work>('Job'),
      (r) => (r.resolve(Clock), r.requireResolve(Unit)),
    );
    fake.restore();
    expect(unit.self).toBe(unit);
  });
});
