import type { Written } from '../sources/layer.js';

/** A value in the merged settings, with where and how it was written. */
export interface Entry extends Written {
  readonly kind: 'object' | 'list' | 'scalar';
  /** By key, or by index. */
  readonly children: Map<string, Entry>;
  readonly value?: unknown;
  /** What an earlier source had here. */
  readonly under?: Entry;
  /** Whether it was written as nothing, and so is unset if the schema refuses it. */
  readonly isEmpty?: boolean;
  /** Whether some of an object's keys were written as nothing, and left out. */
  readonly hasBlankKeys?: boolean;
  /** Whether it is there only to hold a variable's value, as `db` is for `DB_HOST`. */
  readonly isImplied?: boolean;
  readonly isVariable?: boolean;
}

/**
 * Lays `over` on `under`. Objects merge key by key, and anything else is replaced whole, except
 * that a variable can set one item of a list.
 */
export function overlay(under: Entry | undefined, over: Entry): Entry {
  if (!under) return over;
  const merges = over.kind === 'object' || (over.kind === 'list' && over.isImplied);
  if (!merges || under.kind !== over.kind) return { ...over, under };
  for (const [name, child] of over.children) {
    under.children.set(name, overlay(under.children.get(name), child));
  }
  return {
    ...under,
    origin: over.origin,
    isEmpty: false,
    hasBlankKeys: under.hasBlankKeys || over.hasBlankKeys,
    isImplied: under.isImplied && over.isImplied,
  };
}

/** Puts `entry` in an object or a list that has nothing else. */
export function enclose(key: string, entry: Entry, kind: 'object' | 'list' = 'object'): Entry {
  return { origin: entry.origin, kind, children: new Map([[key, entry]]), isImplied: true };
}

/** Whether laying `over` on `under` would replace a value. */
export function collides(under: Entry | undefined, over: Entry): boolean {
  if (!under) return false;
  if (under.kind !== 'object' || over.kind !== 'object') return true;
  return [...over.children].some(([name, child]) => collides(under.children.get(name), child));
}
