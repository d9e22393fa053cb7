import { token } from '@heddle/core';

export interface Clock {
  now(): Date;
}

export const Clock = token<Clock>('Clock', { live: () => ({ now: () => new Date() }) });
