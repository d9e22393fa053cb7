import { toScalar } from '../schema/convert.js';
import type { Shape } from '../schema/shape.js';
import type { Origin } from '../sources/layer.js';

/** A value in the merged settings, with the place it came from. */
export interface Entry {
  readonly origin: Origin;
  readonly kind: 'object' | 'list' | 'scalar';
  /** By key, or by index. */
  readonly children?: Map<string, Entry>;
  readonly value?: unknown;
}

/** Lays `over` on `under`: objects merge key by key, and anything else is replaced whole. */
export function overlay(under: Entry | undefined, over: Entry): Entry {
  if (under?.kind !== 'object' || over.kind !== 'object') return over;
  for (const [name, child] of over.children ?? []) {
    under.children?.set(name, overlay(under.children.get(name), child));
  }
  return { ...under, origin: over.origin };
}

/** Wraps `entry` in objects, so that it lies at `path`. */
export function nest(path: readonly string[], entry: Entry): Entry {
  return path.reduceRight<Entry>(
    (inner, name) => ({ origin: entry.origin, kind: 'object', children: new Map([[name, inner]]) }),
    entry,
  );
}

/** A fresh plain value for a validator, with text read as the types that `shape` wants. */
export function toInput({ kind, children = new Map(), value }: Entry, shape: Shape): unknown {
  if (kind === 'scalar') return toScalar(value, shape);
  const inputs = [...children].map(
    ([key, child]) => [key, toInput(child, shape.child(key))] as const,
  );
  return kind === 'list' ? inputs.map(([, input]) => input) : Object.fromEntries(inputs);
}
