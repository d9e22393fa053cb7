import { messageOf } from '../errors/arguments.js';
import { host } from '../support/host.js';
import type { ContainerState } from './records.js';
import { runtime } from './runtime.js';

export const LOG_LEVELS = ['off', 'errors', 'registration', 'optimization', 'all'] as const;

/** How much is logged. Each level includes those before it. */
export type LogLevel = (typeof LOG_LEVELS)[number];

/** Receives each line, with the lowest level that shows it and the error behind it, if any. */
export type Logger = (
  message: string,
  details: { readonly level: Exclude<LogLevel, 'off'>; readonly error?: unknown },
) => void;

export const ERRORS = 1;
export const REGISTRATION = 2;
export const OPTIMIZATION = 3;
export const ALL = 4;

export function log(level: number, message: string, ...error: [unknown?]): void {
  const { logLevel, logger } = runtime();
  if (level > logLevel) return;
  try {
    if (logger) logger(message, { level: LOG_LEVELS[level], error: error[0] } as never);
    else host.console[level === ERRORS ? 'error' : 'info'](`[heddle] %s`, message, ...error);
  } catch {
    // A broken logger must not break what it reports on.
  }
}

/** Reports an error that has no caller left to throw to. */
export function logError(what: string, error: unknown): void {
  log(ERRORS, `${what} failed: ${messageOf(error)}`, error);
}

/** Logs at the default level, once for each `subject` in the container's tree. */
export function warnOnce({ tree }: ContainerState, subject: object, message: string): void {
  const warned = (tree.warned ??= new WeakSet());
  if (warned.has(subject)) return;
  warned.add(subject);
  log(ERRORS, message);
}
