const OLDER = Symbol('older');
const NEWER = Symbol('newer');

/**
 * Express swaps the prototype of each request and response. After that V8 makes a new hidden class
 * for every property added to one, as we must add some, and forgets where all the others are. That
 * would cost more than everything else we do. Kept as a hash table, an object has no such class to remake,
 * and V8 turns it into one when a property other than the newest is deleted.
 */
export function makeCheapToExtend(object: object): void {
  const target = object as Record<symbol, true | undefined>;
  target[OLDER] = true;
  target[NEWER] = true;
  delete target[OLDER];
  delete target[NEWER];
}
