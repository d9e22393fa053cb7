import { token } from '@heddle/core';

export interface User {
  id: string;
  name: string;
}

/** Whoever sent the current request. Each request's scope supplies its own, if it has one. */
export const CurrentUser = token<User>('CurrentUser');
