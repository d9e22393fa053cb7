import { token } from '@heddle/core';
import { pino, type Logger as Pino } from 'pino';

export type Logger = Pino;

/** A token with defaults needs no registration, and is quiet when the environment is `'test'`. */
export const Logger = token<Logger>('Logger', {
  live: () => pino(),
  test: () => pino({ level: 'silent' }),
});
