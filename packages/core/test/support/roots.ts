import { Container } from '@heddle/core';
import { beforeEach, describe } from 'vitest';
import { newContainer } from './containers.js';

/** The root of the running test, inside `onBothRoots`. */
export let root: Container;

/** Runs tests on `shared`, which takes short cuts of its own, and on an isolated root. */
export function onBothRoots(tests: () => void) {
  describe.each([
    ['the shared root', () => Container.shared],
    ['an isolated root', newContainer],
  ])('on %s', (_name, make) => {
    beforeEach(() => {
      root = make();
    });
    tests();
  });
}
