import { Container, token } from '@heddle/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { fromEnv, fromFile, fromObject, loadSettings, setting } from '../src/index.js';
import { env, failureOf, file, valueOf } from './support.js';

test('a bootstrap layers every kind of source, later over earlier', async () => {
  vi.stubEnv('SHOP_LAYERS_E', 'environment');
  onTestFinished(() => void vi.unstubAllEnvs());
  const Layers = setting('layers', z.record(z.string(), z.string()));
  const Summary = token<string>('Summary');
  const container = new Container();
  await container.bootstrap(async (c) => {
    await loadSettings(
      c,
      [Layers],
      [
        fromObject({ layers: { a: 'object', b: 'object', c: 'object', d: 'object', e: 'object' } }),
        fromFile(file('a.json', '{"layers": {"b": "json", /* and */ "c": "json"}}')),
        fromFile(file('a.yml', 'layers:\n  c: yaml\n  d: yaml')),
        fromFile(file('.env.local', 'LAYERS_D=dotenv\nLAYERS_E=dotenv')),
        fromFile('absent.yaml', { optional: true }),
        fromEnv({ prefix: 'SHOP' }),
      ],
    );
    void c.registerAsync(Summary, async (r) => Object.values(r.requireResolve(Layers)).join());
  });
  expect(container.requireResolve(Summary)).toBe('object,json,yaml,dotenv,environment');
  expect(process.env.LAYERS_D).toBeUndefined();
});

test('a list is replaced whole, and the given objects are left alone', async () => {
  const defaults = { a: { list: [1, 2], kept: 1 } };
  const over = fromObject({ a: { list: [3], kept: undefined } });
  expect(await valueOf(setting('a', z.any()), fromObject(defaults), over)).toEqual({
    list: [3],
    kept: 1,
  });
  expect(defaults).toEqual({ a: { list: [1, 2], kept: 1 } });
});

const Db = setting('db', z.object({ poolSize: z.number().default(1) }));

test.each(['DB_POOL_SIZE', 'DB__POOL_SIZE', 'db_poolsize', 'db.poolSize'])(
  'the variable %s sets db.poolSize',
  async (name) => {
    expect(await valueOf(Db, env({ [`APP_${name}`]: '5', [name]: '6' }, 'APP_'))).toEqual({
      poolSize: 5,
    });
  },
);

test.each(['DB:\n  PoolSize: 5', 'db:\n  pool_size: "5"', 'db.pool-size: 5'])(
  'the YAML %j sets db.poolSize',
  async (text) => {
    expect(await valueOf(Db, fromFile(file('a.yaml', text)))).toEqual({ poolSize: 5 });
  },
);

test('variables that merely start alike set nothing', async () => {
  const variables = env({ USER: 'root', USERNAME: 'root', USER_NAME_PATH: 'x', USER_NAME__X: 'x' });
  expect(await valueOf(setting('user.name', z.string().default('none')), variables)).toBe('none');
});

test('an empty variable or section leaves the earlier value', async () => {
  const blanks = [env({ DB_POOL_SIZE: '' }), fromFile(file('a.yaml', 'db:\n  # poolSize: 9'))];
  expect(await valueOf(Db, fromObject({ db: { poolSize: 5 } }), ...blanks)).toEqual({
    poolSize: 5,
  });
});

test('an absent section gets the defaults of its fields, unless it is optional', async () => {
  expect(await valueOf(Db)).toEqual({ poolSize: 1 });
  const All = setting(z.object({ a: z.object({ b: z.object({ c: z.number().default(1) }) }) }));
  expect(await valueOf(All)).toEqual({ a: { b: { c: 1 } } });
  expect(await valueOf(setting('db', z.object({ a: z.string() }).optional()))).toBeUndefined();
});

test('JSON in a variable merges under a more particular variable', async () => {
  const Flags = setting('flags', z.record(z.string(), z.boolean()));
  const variables = env({ FLAGS__NEW_CART: 'on', FLAGS: '{"newCart": false, "old": true}' });
  expect(await valueOf(Flags, variables)).toEqual({ newCart: true, old: true });
});

test('a setting can name a variable of its own', async () => {
  const Port = setting('server.port', z.number(), { env: 'PORT' });
  expect(await valueOf(Port, env({ PORT: '1' }, 'APP_'))).toBe(1);
  expect(await valueOf(Port, env({ PORT: '1', APP_SERVER_PORT: '2' }, 'APP_'))).toBe(2);
  expect(await valueOf(Port, env({ PORT: '1', APP_SERVER_PORT: '' }, 'APP_'))).toBe(1);
});

test('one strict schema can describe the whole environment', async () => {
  const All = setting(z.strictObject({ PORT: z.number(), DATABASE_URL: z.string() }));
  expect(await valueOf(All, env({ PORT: '1', DATABASE_URL: 'x', HOME: '/' }))).toEqual({
    PORT: 1,
    DATABASE_URL: 'x',
  });
});

test('two spellings of one key in one source are a fault', async () => {
  const { issues } = await failureOf(
    [Db],
    fromFile(file('a.yaml', 'db:\n  poolSize: 1\ndb.pool_size: 2')),
    env({ DB_POOL_SIZE: '1', DB__POOL_SIZE: '2' }),
  );
  expect(issues).toMatchObject([
    { line: 3, message: expect.stringContaining('set twice') },
    { key: 'db.poolSize', message: expect.stringContaining('DB_POOL_SIZE and DB__POOL_SIZE') },
  ]);
});

test('no source can change a prototype', async () => {
  const json = '{"a": {"__proto__": {"admin": 1}, "constructor": {"prototype": {"admin": 1}}}}';
  const value = await valueOf(
    setting(
      'a',
      z.any().transform((input) => Object.assign({}, input) as object),
    ),
    fromFile(file('a.json', json)),
    fromFile(file('a.yaml', json)),
    fromObject(JSON.parse(json)),
    env({ A____proto____admin: '1', 'A.__proto__.admin': '1' }),
  );
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect('admin' in value).toBe(false);
});

test('an object that holds itself, and a name of endless depth, are refused', async () => {
  const loop: Record<string, unknown> = {};
  loop.a = loop.b = loop;
  const deep = env({ [`A${'__B'.repeat(50_000)}`]: '1' });
  const { issues } = await failureOf([setting('a', z.any())], fromObject(loop), deep);
  expect(issues.map(({ message }) => message)).toEqual(
    Array(2).fill(expect.stringContaining('limit of 100')),
  );
});
