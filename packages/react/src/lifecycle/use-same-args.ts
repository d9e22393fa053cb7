import { DIError } from '@heddle/core';
import { useInsertionEffect, useRef } from 'react';

/** The arguments of a maker, or `undefined` for a key that is no maker. */
export type Args = readonly unknown[] | undefined;

export function isSameArgs(first: Args, second: Args): boolean {
  if (!first || !second) return first === second;
  return first.length === second.length && first.every((arg, at) => Object.is(arg, second[at]));
}

/** The same array for as long as its items are the same. */
export function useSameArgs(given: unknown): Args {
  if (given !== undefined && !Array.isArray(given)) {
    const message =
      "useViewModel takes a maker's arguments as an array: useViewModel(Maker, [id]).";
    throw new DIError('INVALID_ARGUMENT', message);
  }
  const args: Args = given;
  const last = useRef(args);
  const same = isSameArgs(last.current, args) ? last.current : args;
  useInsertionEffect(() => void (last.current = same));
  return same;
}
