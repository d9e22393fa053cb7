import { DIError, type DIErrorCode } from '@heddle/core';
import { expect } from 'vitest';

/** The build for browsers in production has only the code, and what is at fault. */
export const EXPLAINS = process.env.HEDDLE_BUILD !== 'production';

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
  if (EXPLAINS) for (const word of words) expect(error.message).toMatch(word);
  else expect(error.message).toMatch(/^[A-Z_]+: \S.* See docs\/errors\.md|belongs to a scope/s);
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
