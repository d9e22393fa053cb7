import { token } from '@heddle/core';

export interface Mailer {
  /** Gives the message's id. */
  send(to: string, text: string): Promise<string>;
}
export const Mailer = token<Mailer>('Mailer');

export function connect(): Promise<Mailer> {
  throw new Error('The test has reached the real mail server.');
}
