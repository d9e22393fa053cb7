import { defineApp } from '@heddle/next';
import { cookies } from 'next/headers';
import { Catalogue } from './catalogue';
import { Reader, READER_COOKIE, readerNamed } from './reader';
import { Shelf } from './shelf';
import { ShelfStore } from './shelf-store';

export const app = defineApp({
  bootstrap(container) {
    container.declareScoped(Reader);
    container.registerClass(Catalogue);
    container.registerClass(ShelfStore);
    container.registerClass(Shelf);
  },
  async request(scope) {
    const cookie = (await cookies()).get(READER_COOKIE);
    scope.registerInstance(Reader, readerNamed(cookie?.value ?? ''));
  },
  validate: true,
});
