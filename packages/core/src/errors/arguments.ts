import { isObject } from '../support/values.js';
import { type DIError, explained } from './di-error.js';
import { EXPLAINS } from './explains.js';

/** A value as a message shows it, without running any code of the value's own. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (!isObject(value)) return String(value);
  return typeof value === 'function'
    ? 'a function'
    : Array.isArray(value)
      ? 'an array'
      : 'an object';
}

export function messageOf(error: unknown): string {
  const message = (error as Error | undefined)?.message ?? error;
  return typeof message === 'string' ? message : show(message);
}

export function invalid(what: string, expected: string, actual: unknown): DIError {
  return explained('INVALID_ARGUMENT', EXPLAINS && explainInvalid(what, expected, actual), what);
}

function explainInvalid(what: string, expected: string, actual: unknown): string {
  // Text in place of a factory is the value that was meant to be registered, and may be a secret.
  const shown = expected === 'a function' && typeof actual === 'string' ? 'a string' : show(actual);
  return `${what} must be ${expected}, but is ${shown}.`;
}

export function checkFunction(value: unknown, what: string): void {
  if (typeof value !== 'function') throw invalid(what, 'a function', value);
}

export function checkObject(value: unknown, what: string): void {
  if (typeof value !== 'object' || !value) throw invalid(what, 'an object', value);
}

export function checkOneOf(value: unknown, allowed: readonly string[], what: string): void {
  if (!allowed.includes(value as string))
    throw invalid(what, `one of ${allowed.join(', ')}`, value);
}

export function checkTimeout(ms: unknown, what = 'timeoutMs'): void {
  if (ms !== undefined && !(typeof ms === 'number' && ms >= 0)) {
    throw invalid(what, 'a number, 0 or more', ms);
  }
}

export function checkFlag(value: unknown, what: string): void {
  if (value !== undefined && typeof value !== 'boolean')
    throw invalid(what, 'true or false', value);
}
