import { token } from '@heddle/core';

/** The name of whoever made the request. A real app would check a session here. */
export const Reader = token<string>('Reader');

export const READER_COOKIE = 'reader';

const GUEST = 'Guest';

export function readerNamed(text: string): string {
  return text.trim().slice(0, 40) || GUEST;
}
