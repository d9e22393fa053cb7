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
});
