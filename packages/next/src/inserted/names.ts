export type Class = abstract new (...args: never) => unknown;

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && Object.hasOwn(value, 'prototype');
}

/** Whether a minifier seems to have named this class. Any other name is left to its author. */
export function looksMinified({ name }: Class): boolean {
  return typeof name === 'string' && name.length <= 3;
}
