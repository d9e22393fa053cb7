import { checkFunction, checkOneOf } from '../errors/arguments.js';
import { nameOf } from '../keys/key.js';
import { ALL, log, LOG_LEVELS, type Logger, type LogLevel } from '../model/log.js';
import type { RunningBuild } from '../model/records.js';
import { addBuildListener, runtime } from '../model/runtime.js';
import { processWide } from '../support/process-wide.js';

/**
 * Sets how much is logged, for the whole process. `'errors'` unless set.
 *
 * @param level - Each level also logs what the levels before it do.
 */
export function setLogLevel(level: LogLevel): void {
  checkOneOf(level, LOG_LEVELS, 'The log level');
  runtime().logLevel = LOG_LEVELS.indexOf(level);
  if (level === 'all') processWide('4.buildLog', () => addBuildListener({ created: logSingleton }));
}

function logSingleton(_value: unknown, build: RunningBuild): void {
  const { registration } = build;
  if (registration?.lifetime === 'singleton' && build.toFrame().isShared) {
    log(ALL, `Built ${nameOf(registration.key)}`);
  }
}

/** The level that `setLogLevel` last set. */
export function getLogLevel(): LogLevel {
  return LOG_LEVELS[runtime().logLevel]!;
}

/**
 * Sends the log of the whole process to `logger`, or with `undefined` back to the console.
 *
 * @param logger - Is given each message, with its level and any error.
 *
 * @example
 * ```ts
 * setLogger((message) => logger.error(message));
 * ```
 */
export function setLogger(logger: Logger | undefined): void {
  if (logger !== undefined) checkFunction(logger, 'The logger');
  runtime().logger = logger;
}
