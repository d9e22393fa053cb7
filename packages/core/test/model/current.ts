import { Container } from '@heddle/core';
import assert from 'node:assert/strict';

/** Makes a call, and checks that the same container is current afterwards, also if it throws. */
export function restoringCurrent<T>(call: () => T): T {
  const before = Container.current;
  try {
    return call();
  } finally {
    assert(Container.current === before, 'a call left another container current');
  }
}
