import { isDeepStrictEqual } from 'node:util';
import type { Container } from '@heddle/core';
import { isRecord } from '@heddle/text';
import type { Checked } from './check/validate.js';
import { processWide } from './process-wide.js';
import type { Setting } from './setting.js';

/** The input that each registered object was made from. */
const inputs = (): WeakMap<object, unknown> => processWide('inputs', () => new WeakMap());

/** Registers the values as one change, and gives the settings whose value is new. */
export function register(container: Container, checked: readonly Checked[]): Setting[] {
  const steps = checked.map(({ key, input, value }) => {
    const existed = container.has(key);
    const old = container.resolve(key);
    const changed = !existed || !isSame(old, value, input);
    if (changed && typeof value === 'object' && value !== null) inputs().set(value, input);
    // Keeping the old object is what keeps its observers quiet.
    return { key, existed, old, changed, next: changed ? value : old };
  });
  const changes = steps.filter(({ changed }) => changed);

  // Observers run during each registration. So that the observer of a new host does not read the
  // old port, the changing keys first get stand-ins, which all switch at the same moment.
  let switched = false;
  for (const { key, existed, old, next } of changes) {
    if (!existed) continue;
    container.registerLazy(key, () => (switched ? next : old), { lifetime: 'transient' });
  }
  switched = true;
  for (const { key, next } of steps) container.registerInstance(key, next);
  return changes.map(({ key }) => key);
}

function isSame(old: unknown, value: unknown, input: unknown): boolean {
  if (!isDeepStrictEqual(old, value)) return false;
  // Instances that differ only in private fields look equal, but their inputs do not.
  return isPlainData(value) || isDeepStrictEqual(inputs().get(old as object), input);
}

function isPlainData(value: unknown): boolean {
  if (isRecord(value) || Array.isArray(value)) return Object.values(value).every(isPlainData);
  return typeof value !== 'object' || value === null;
}
