import { Container, token } from '@heddle/core';
import { built, empty, forEachKey, type GrowthCase, inTurn, KEEPS, line, range } from './case.js';

const Id = token<number>('Id');
const SMALL = { size: 100 };
const ignore = (): void => {};

export const observers: GrowthCase[] = [
  line(
    '`observe` N keys',
    forEachKey(built, (c, key) => c.observe(key, ignore)),
    KEEPS,
  ),
  line(
    '`watch` and subscribe to N keys',
    forEachKey(built, (c, key) => c.watch(key).subscribe(ignore)),
    KEEPS,
  ),
  line('Replace a key that has N observers, and cancel them', (n) => {
    const { c, top } = built(1);
    const cancels = range(n, () => c.observe(top, ignore));
    return () => {
      c.registerInstance(top, {});
      for (const cancel of cancels) cancel();
    };
  }),
  line(
    'Replace N keys that each have an observer',
    (n) => {
      const { c, keys } = empty(n);
      for (const key of keys) c.registerInstance(key, {});
      for (const key of keys) c.observe(key, ignore);
      return () => keys.forEach((key) => c.registerInstance(key, {}));
    },
    SMALL,
  ),
  line(
    'N requests beside N observers of another key',
    (n) => {
      const { c, top } = built(1);
      c.declareScoped(Id);
      range(n, () => c.createScope().observe(top, ignore));
      return () =>
        inTurn(n, (i) => {
          const scope = c.createScope();
          scope.registerInstance(Id, i);
          return scope.dispose();
        });
    },
    SMALL,
  ),
  line(
    'Contribute N items to an observed list',
    (n) => {
      const c = new Container();
      const list = token.list<number>('List');
      c.observe(list, ignore);
      return () => range(n, (i) => c.contribute(list, () => i));
    },
    SMALL,
  ),
  line(
    'Mount N Vue rows that each have a scope',
    async (n) => (await import('./vue-rows.js')).vueRows(n),
    { ...SMALL, ...KEEPS },
  ),
];
