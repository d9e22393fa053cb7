import { processWide } from '../support/process-wide.js';
import type { AnyKey } from '../types/keys.js';

// A bundler that evaluates a file several times makes a copy of each key in it. `identifyKey` says
// which they are, and the first then stands for them all.

interface Copies {
  originals?: WeakMap<AnyKey, AnyKey>;
}

let known: Copies | undefined;

export function keyCopies(): Copies {
  return (known ??= processWide<Copies>('2.keyCopies', () => ({})));
}

/** The key that `key` stands for: itself, unless it is a later copy. */
export function originalOf(key: AnyKey): AnyKey {
  return keyCopies().originals?.get(key) ?? key;
}
