import { defineApp } from '@heddle/next';
import { Catalogue } from './catalogue';
import { Reader, readerIn } from './reader';
import { Shelf } from './shelf';
import { ShelfStore } from './shelf-store';

export const app = defineApp({
  bootstrap(container) {
    container.declareScoped(Reader);
    container.registerClass(Catalogue);
    container.registerClass(ShelfStore);
    container.registerClass(Shelf);
  },
  request(scope, headers) {
    scope.registerInstance(Reader, readerIn(headers));
  },
  validate: true,
});
