import { defineApp } from '@heddle/next';
import { cookies } from 'next/headers';
import { Reader, READER_COOKIE, readerNamed } from './reader';
import { Shelf } from './shelf';

export const app = defineApp({
  bootstrap(container) {
    container.declareScoped(Reader);
  },
  async request(scope) {
    const cookie = (await cookies()).get(READER_COOKIE);
    scope.registerInstance(Reader, readerNamed(cookie?.value ?? ''));
  },
  validate: [Shelf],
});
