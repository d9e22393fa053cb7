import { token } from '@heddle/core';
import { pino, type Logger as Pino } from 'pino';

export type Logger = Pino;

/** A token with defaults needs no registration, and is quiet when the environment is `'test'`. */
export const Logger = token<Logger>('Logger', {
  // Written at once, so that the lines of a shutdown are out, and in order, when the process exits.
  live: () => pino(pino.destination({ sync: true })),
  test: () => pino({ level: 'silent' }),
});
