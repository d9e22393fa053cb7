import { Container, token, UnifiedDI, validate } from '@heddle/core';
import { autoRegister, Injected } from '@heddle/core/reflect';
import { build } from 'esbuild';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileFixtures, loadWith } from './compile.js';

let compiled: ReturnType<typeof compileFixtures>;
beforeAll(() => {
  compiled = compileFixtures();
});

const fault = (code: string, message: string | RegExp) =>
  expect.objectContaining({
    code,
    message:
      typeof message === 'string'
        ? expect.stringContaining(message)
        : expect.stringMatching(message),
  });

function openShop() {
  const shop = compiled.load('shop');
  const container = new Container();
  const database = container.register(shop.Database, () => new shop.Database());
  const logger = container.registerInstance(shop.Logger, { log() {} });
  return { shop, container, database, logger };
}

test('the compiler accepts the fixtures, and rejects each line marked as wrong', () => {
  expect(compiled.errors).toEqual([]);
});

describe('@Injected', () => {
  test('takes the class of an accessor or a field, or the key it is given', () => {
    const { shop, container, database, logger } = openShop();
    const clock = container.registerInstance(shop.Clock, { now: () => 1 });
    autoRegister(container, shop.Page);
    const page = container.requireResolve<Record<string, unknown>>(shop.Page);
    expect(page.database).toBe(database);
    expect(page.field).toBe(database);
    expect(page.clock).toBe(clock);
    expect(page.logger).toBe(logger);
    expect(container.run(() => shop.Page.sharedDatabase)).toBe(database);
  });

  test('is lazy, and follows a replacement', () => {
    const { Page, Database } = compiled.load('shop');
    const page = new Page();
    expect(() => page.database).toThrow(fault('NOT_REGISTERED', 'Page.database'));
    UnifiedDI.registerInstance(Database, 'first');
    expect(page.database).toBe('first');
    UnifiedDI.registerInstance(Database, 'second');
    expect(page.database).toBe('second');
  });

  test('can be optional, with a key or without', () => {
    const { Page, Cache } = compiled.load('shop');
    UnifiedDI.registerClass(Page);
    const page = UnifiedDI.requireResolve<Record<string, unknown>>(Page);
    expect([page.cache, page.maybeLogger]).toEqual([undefined, undefined]);
    UnifiedDI.registerInstance(Cache, 'cache');
    expect(page.cache).toBe('cache');
  });

  test('with a key, also works as a standard decorator', () => {
    const Port = token<number>('Port');
    class Server {
      @Injected(Port) accessor port!: number;
    }
    UnifiedDI.registerInstance(Port, 80);
    expect(new Server().port).toBe(80);
  });
});

describe('autoRegister', () => {
  test('wires classes by type and interfaces by @Inject', () => {
    const { shop, container, database, logger } = openShop();
    autoRegister(container, shop.Orders);
    const orders = container.requireResolve<Record<string, unknown>>(shop.Orders);
    expect(orders.database).toBe(database);
    expect(orders.logger).toBe(logger);
  });

  test('takes the options of registerClass, and gives its release function', () => {
    const { shop, container } = openShop();
    const Store = token('Store');
    const release = autoRegister(container, shop.Orders, { as: Store, lifetime: 'transient' });
    expect(container.resolve(Store)).toBeInstanceOf(shop.Orders);
    expect(container.resolve(Store)).not.toBe(container.resolve(Store));
    release();
    expect(container.has(Store)).toBe(false);
  });

  test('registers through UnifiedDI, and needs no decorator where there is no parameter', () => {
    const { Database } = compiled.load('shop');
    autoRegister(UnifiedDI, Database);
    expect(Container.shared.resolve(Database)).toBeInstanceOf(Database);
  });

  test('declares its keys to validation', () => {
    const { shop, container } = openShop();
    autoRegister(container, shop.CachedOrders);
    expect(() => validate(container)).toThrow(fault('INVALID_GRAPH', 'Cache'));
  });

  test('goes by the nearest constructor, and by the @Inject of that one alone', () => {
    const { shop, container, database, logger } = openShop();
    const cache = container.registerInstance(shop.Cache, 'cache');
    for (const Class of [shop.InheritedOrders, shop.CachedOrders]) autoRegister(container, Class);
    expect(container.resolve(shop.InheritedOrders)).toMatchObject({ database, logger });
    expect(container.resolve(shop.CachedOrders)).toMatchObject({ database, cache });

    const empty = new Container();
    autoRegister(empty, shop.FixedOrders);
    expect(empty.resolve(shop.FixedOrders)).toBeInstanceOf(shop.FixedOrders);
  });

  test("never hands an undecorated constructor its base's parameters", () => {
    const { shop, container } = openShop();
    expect(() => autoRegister(container, shop.UndecoratedOrders)).toThrow(
      fault('DECORATOR', '1 (cache) of UndecoratedOrders. Put @Injectable() on UndecoratedOrders'),
    );
    expect(() => autoRegister(container, shop.BelowUndecorated)).toThrow(
      fault('DECORATOR', /of UndecoratedOrders.*give BelowUndecorated.*a constructor of its own/),
    );
    expect(container.has(shop.UndecoratedOrders)).toBe(false);
  });

  test('refuses what is no container or no class', () => {
    const { shop, container } = openShop();
    expect(() => autoRegister(shop.Orders, shop.Orders)).toThrow(
      fault('INVALID_ARGUMENT', 'must be a container'),
    );
    expect(() => autoRegister(container, shop.Logger)).toThrow(
      fault('INVALID_ARGUMENT', 'must be a class'),
    );
    expect(() => autoRegister(container, shop.absent)).toThrow(fault('INVALID_KEY', 'circular'));
  });
});

describe('an erased type', () => {
  const erased = 'erased at run time. For an interface, a union or a function, write';
  test.each([
    ['Interface', erased],
    ['Union', erased],
    ['Text', 'a string, not a class. Write'],
    ['Count', 'a number, not a class. Write'],
    ['Flag', 'a boolean, not a class. Write'],
    ['List', 'an array, not a class. Write'],
    ['Callback', erased],
    ['Later', 'a promise, not a class. Write'],
  ])('is named with its cure: %s', (kind, words) => {
    const fixture = compiled.load('erased');
    expect(fixture.members[kind]).toThrow(
      fault('DECORATOR', `Page.value is ${words} @Injected(Token)`),
    );
    expect(() => autoRegister(new Container(), fixture[kind])).toThrow(
      fault('DECORATOR', `parameter 2 (value) of ${kind} is ${words} @Inject(Token)`),
    );
  });

  test('may be a class imported as a type', () => {
    const { members, TypeImport } = compiled.load('erased');
    const cure = fault('DECORATOR', 'import it without "type"');
    expect(members.TypeImport).toThrow(cure);
    expect(() => autoRegister(new Container(), TypeImport)).toThrow(cure);
  });

  test.each([
    ['Defaulted', 'parameter 2 (retries) of Defaulted'],
    ['Destructured', 'parameter 1 of Destructured'],
    ['Nested', 'parameter 1 of Nested'],
  ])('has the name of its parameter only where that is certain: %s', (kind, place) => {
    const Class = compiled.load('erased')[kind];
    expect(() => autoRegister(new Container(), Class)).toThrow(fault('DECORATOR', place));
  });
});

describe.each([
  ['as one program', () => compiled.load('egg')],
  ['a file at a time', () => loadWith({}, 'egg')],
])('a circular import compiled %s', (_, load) => {
  test('names the parameter and forwardRef', () => {
    expect(() => autoRegister(new Container(), load().Nest)).toThrow(
      fault('DECORATOR', /parameter 1 \(egg\) of Nest.*circular import.*@Inject\(forwardRef/),
    );
  });

  test('works with forwardRef', () => {
    const { Basket, Egg, Hen } = load();
    for (const Class of [Basket, Egg]) autoRegister(UnifiedDI, Class);
    expect(UnifiedDI.resolve(Basket)).toHaveProperty('egg', expect.any(Egg));
    expect(new Hen().egg).toBeInstanceOf(Egg);
  });
});

describe('with no metadata', () => {
  const legacy = { emitDecoratorMetadata: false };
  const standard = { ...legacy, experimentalDecorators: false };

  test.each([legacy, standard])('a member is named with the settings: %o', (options) => {
    expect(loadWith(options, 'keyless').member).toThrow(
      fault('DECORATOR', /database\. Write @Injected\(Key\), or set .*emitDecoratorMetadata/),
    );
  });

  test('@Injectable() refuses to be a standard decorator', () => {
    expect(loadWith(standard, 'keyless').marked).toThrow(
      fault('DECORATOR', /Page\. Use registerClass.*emitDecoratorMetadata/),
    );
  });

  test('a constructor works if every key is named', () => {
    const { AllNamed, HalfNamed, Database } = loadWith(legacy, 'keyed');
    const container = new Container();
    container.registerInstance(Database, 'database');
    autoRegister(container, AllNamed);
    expect(container.resolve(AllNamed)).toEqual({ first: 'database', second: 'database' });
    expect(() => autoRegister(container, HalfNamed)).toThrow(
      fault('DECORATOR', /parameter 2 \(second\) of HalfNamed.*emitDecoratorMetadata/),
    );
  });
});

test.each([
  ['a lost member key', 'INVALID_KEY', /Page\.database.*forwardRef/],
  ['a lost parameter key', 'INVALID_KEY', /parameter 1 \(database\) of Page.*forwardRef/],
  ['@Injected on a parameter', 'DECORATOR', 'a constructor parameter takes @Inject(Key)'],
  ['@Inject on a member', 'DECORATOR', 'A member takes @Injected(Key)'],
  ['@Inject on the parameter of a method', 'DECORATOR', 'constructor parameters only'],
  ['@Inject with no brackets', 'DECORATOR', '@Inject(Key)'],
  ['@Injectable with no brackets', 'DECORATOR', 'Write @Injectable()'],
])('%s is refused with the cure', (name, code, message) => {
  expect(compiled.load('misuse').misuses[name]).toThrow(fault(code, message));
});

test.each([
  ['.', []],
  ['testing', []],
  ['component', []],
  ['reflect', ['reflect-metadata']],
])('the entry %s loads the packages %j', async (entry, packages) => {
  const { metafile } = await build({
    entryPoints: [join(import.meta.dirname, '../../src', entry, 'index.ts')],
    bundle: true,
    packages: 'external',
    format: 'esm',
    metafile: true,
    write: false,
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  expect(imports.map(({ path }) => path)).toEqual(packages);
});
