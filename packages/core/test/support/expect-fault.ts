import { DIError, type DIErrorCode } from '@heddle/core';
import { expect } from 'vitest';

interface Expected {
  /** The whole path. */
  path?: string[];
  /** Names and key words that the message must hold. Its sentences are free to change. */
  words?: (string | RegExp)[];
}

function check(error: unknown, code: DIErrorCode, { path, words = [] }: Expected) {
  if (!(error instanceof DIError)) throw new Error(`Expected ${code}.`, { cause: error });
  expect(error.code, error.message).toBe(code);
  if (path) expect(error.path).toEqual(path);
  for (const word of words) expect(error.message).toMatch(word);
  return error;
}

export function expectFault(action: () => unknown, code: DIErrorCode, expected: Expected = {}) {
  try {
    action();
  } catch (error) {
    return check(error, code, expected);
  }
  throw new Error(`Expected ${code}, but nothing was thrown.`);
}

/** What a promise rejects with. */
export function reasonOf(promise: Promise<unknown>) {
  return promise.then(
    () => expect.fail('Expected a rejection.'),
    (reason: unknown) => reason,
  );
}

export async function expectRejection(
  promise: Promise<unknown>,
  code: DIErrorCode,
  expected: Expected = {},
) {
  return check(await reasonOf(promise), code, expected);
}

/** A factory, hook or disposer that fails. */
export function fails(error: unknown = new Error('boom')) {
  return (): never => {
    throw error;
  };
}
