import 'reflect-metadata';
import { Container, forwardRef, named, optional, token, UnifiedDI } from '@heddle/core';
import { autoRegister, Inject, Injectable } from '@heddle/core/reflect';
import {
  built,
  empty,
  forEachKey,
  type GrowthCase,
  KEEPS,
  line,
  once,
  range,
  Service,
  tokens,
} from './case.js';

const make = (): object => new Service();
const makeLater = (): Promise<object> => Promise.resolve(new Service());

export const registering: GrowthCase[] = [
  line(
    '`token`, `forwardRef` and `optional`, N times',
    (n) => () => tokens(n).map((key) => optional(forwardRef(() => key))),
    KEEPS,
  ),
  line(
    '`named` with N names, none used again',
    (n) => {
      const c = new Container();
      const key = token<object>('Database');
      return () => void range(n, (i) => c.resolve(named(key, `tenant-${i}`)));
    },
    { keeps: true, size: 2000 },
  ),
  line(
    '`register` N keys',
    forEachKey(empty, (c, key) => c.register(key, make)),
    KEEPS,
  ),
  line(
    '`registerInstance` N keys',
    forEachKey(empty, (c, key) => c.registerInstance(key, {})),
    KEEPS,
  ),
  line(
    '`registerLazy` N keys',
    forEachKey(empty, (c, key) => c.registerLazy(key, make)),
    KEEPS,
  ),
  line(
    '`registerClass` N keys',
    forEachKey(empty, (c, as) => c.registerClass(Service, [], { as })),
    KEEPS,
  ),
  line(
    '`registerAsync` N keys',
    forEachKey(empty, (c, key) => c.registerAsync(key, makeLater)),
    KEEPS,
  ),
  line(
    '`registerLazyAsync` N keys',
    forEachKey(empty, (c, key) => c.registerLazyAsync(key, makeLater)),
    KEEPS,
  ),
  line(
    '`registerMaker` N keys',
    forEachKey(empty, (c) => c.registerMaker(token<() => object>('Maker'), make)),
    KEEPS,
  ),
  line(
    '`registerIf` N keys',
    forEachKey(empty, (c, key) =>
      c.registerIf(key, { condition: true, factory: make, fallback: make }),
    ),
    KEEPS,
  ),
  line(
    '`declareScoped` N keys',
    forEachKey(empty, (c, key) => c.declareScoped(key)),
    KEEPS,
  ),
  line(
    '`alias` and resolve N keys',
    forEachKey(built, (c, key) => {
      const other = token<object>('Alias');
      c.alias(other, key);
      c.requireResolve(other);
    }),
    KEEPS,
  ),
  line(
    '`decorate` N built keys',
    forEachKey(built, (c, key) => c.decorate(key, (inner) => inner)),
    KEEPS,
  ),
  line(
    '`contribute` N items, and resolve the list',
    (n) => {
      const c = new Container();
      const list = token.list<object>('List');
      return () => {
        range(n, () => c.contribute(list, make));
        return c.requireResolve(list);
      };
    },
    KEEPS,
  ),
  line(
    '`UnifiedDI`: register and resolve N keys',
    once(empty, (c, { keys }) =>
      c.run(() => {
        for (const key of keys) UnifiedDI.registerLazy(key, make);
        for (const key of keys) UnifiedDI.requireResolve(key);
      }),
    ),
    KEEPS,
  ),
  line(
    '`autoRegister` N classes, with `Injectable` and `Inject`',
    forEachKey(built, (c, key) => {
      class Report {
        constructor(readonly source: object) {}
      }
      Inject(key)(Report as never, undefined, 0);
      Injectable()(Report);
      autoRegister(c, Report);
    }),
    KEEPS,
  ),
  line(
    'Replace and resolve one key N times',
    forEachKey(empty, (c, _, { top }) => {
      c.registerLazy(top, make);
      c.requireResolve(top);
    }),
    KEEPS,
  ),
  line(
    'Replace N built keys',
    forEachKey(built, (c, key) => c.registerLazy(key, make)),
  ),
  line(
    '`release` N built keys',
    forEachKey(built, (c, key) => c.release(key)),
  ),
  line(
    '`releaseAll` of N built keys',
    once(built, (c) => c.releaseAll()),
  ),
  line(
    '`resetInstances` of N built keys',
    once(built, (c) => c.resetInstances()),
  ),
  line(
    'Set `environment` and `wrapErrors` with N built keys',
    once(built, (c) => {
      c.environment = 'test';
      c.wrapErrors = false;
    }),
  ),
];
