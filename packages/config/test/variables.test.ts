import { Container } from '@heddle/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { loadSettings, setting } from '../src/index.js';
import { dotenv, env, outcomeOf, quietly, saying, yaml } from './support.js';
import { VENDORS } from './vendors.js';

const app = (variables: Record<string, string>) => env(variables, 'APP_');

describe.each(VENDORS)('with %s, a variable that has the prefix', (_, s) => {
  const load = (fields, ...sources) => outcomeOf(setting(s.object(fields)), ...sources);
  const server = s.object({ host: s.text, port: s.orElse(s.number, 1) });

  test('sets and appends the items of a list', async () => {
    const variables = app({ APP_DB_2_HOST: 'c', APP_DB__0__HOST: 'a', APP_DB_1: '{"host":"b"}' });
    expect(await load({ db: s.list(server) }, yaml('db: [{host: x, port: 2}]'), variables)).toEqual(
      quietly({
        db: [
          { host: 'a', port: 2 },
          { host: 'b', port: 1 },
          { host: 'c', port: 1 },
        ],
      }),
    );
    expect(
      await load({ at: s.pair(s.text, s.number) }, app({ APP_AT_1: '7', APP_AT_0: '7' })),
    ).toEqual(quietly({ at: ['7', 7] }));
  });

  test('reaches the keys and types behind a preprocess', async () => {
    const db = s.preprocess((given) => given ?? {}, server);
    expect(await load({ db }, app({ APP_DB_HOST: 'prod', APP_DB_PORT: '5' }))).toEqual(
      quietly({ db: { host: 'prod', port: 5 } }),
    );
  });

  test('adds a key to a record', async () => {
    const fields = {
      limits: s.recordOf('eu', s.number),
      flags: s.record(s.boolean),
      shops: s.record(s.object({ baseURL: s.text })),
    };
    const variables = app({
      APP_LIMITS_EU: '1',
      APP_FLAGS_NEW_CART: 'off',
      APP_SHOPS_BIG_ONE_BASE_URL: 'a',
      APP_SHOPS__SMALL__BASE_URL: 'b',
    });
    expect(await load(fields, variables)).toEqual(
      quietly({
        limits: { eu: 1 },
        flags: { newCart: false },
        shops: { bigOne: { baseURL: 'a' }, small: { baseURL: 'b' } },
      }),
    );
  });

  const fields = {
    main: server,
    copies: s.list(server),
    limits: s.recordOf('eu', s.number),
    grid: s.record(s.record(s.number)),
    cache: s.optional(s.either(s.text, s.object({ host: s.text }))),
  };
  const base = () => yaml('{main: {host: dev}, copies: [{host: dev}], limits: {eu: 1}, grid: {}}');

  test.each([
    ['APP_MAIN', 'cannot set main, which has keys'],
    ['APP_MAIN_HOST__NAME', 'names no key of main.host'],
    ['APP_COPIES_HOST', 'names no item of the list copies'],
    ['APP_COPIES_2_HOST', "the list's next index is 1"],
    ['APP_LIMITS_US', 'names no key of limits'],
    ['APP_LIMITS__US', 'names no key of limits'],
    ['APP_GRID_A_B_C', 'can be split into keys in several ways'],
  ])('is refused by name if it is %s', async (name, cause) => {
    for (const source of [
      app({ [name]: 'hunter2' }),
      dotenv(`${name}=hunter2`, { prefix: 'APP' }),
    ]) {
      const { faults } = await load(fields, base(), source);
      expect(faults).toEqual(saying(cause));
      expect(faults?.[0]).toContain(name);
      expect(faults?.[0]).not.toContain('hunter2');
    }
  });

  test('is refused if another sets what holds it to one value', async () => {
    const { faults } = await load(fields, base(), app({ APP_CACHE: 'a', APP_CACHE_HOST: 'b' }));
    expect(faults).toEqual(saying('is set by APP_CACHE_HOST, but APP_CACHE sets'));
  });

  test.each([
    ['APP_MAIN_HOTS', 'Did you mean APP_MAIN_HOST'],
    ['APP_MIAN_PORT', 'Did you mean APP_MAIN_PORT'],
    ['APP_MAIN__PORTS', 'Did you mean APP_MAIN_PORT'],
    ['APP_COPY_0_HOST', undefined],
    ['APP_COPIS_0_HOST', 'Did you mean APP_COPIES_0_HOST'],
    ['APP_MAIN_SERVICE_HOST', 'is ignored: it names no key of main'],
    ['APP_MAIN__OWNER', 'names no key of main'],
    ['APP_ENV', undefined],
  ])('lets the load pass if it is %s, with the warning %s', async (name, warning) => {
    expect(await load(fields, base(), app({ [name]: '9' }))).toMatchObject({
      value: { main: { host: 'dev', port: 1 } },
      warnings: warning ? saying(warning) : [],
    });
  });
});

test('a validator that tells no keys needs __, and says so', async () => {
  const Db = setting('db', {
    '~standard': { version: 1, vendor: 'x', validate: (value) => ({ value }) },
  });
  expect(await outcomeOf(Db, app({ APP_DB__HOST: 'a' }))).toEqual(quietly({ host: 'a' }));
  expect((await outcomeOf(Db, app({ APP_DB_HOST: 'a' }))).faults).toEqual(saying('Put __ before'));
});

test('a lazy schema is followed', async () => {
  const Db = setting(
    'db',
    z.lazy(() => z.object({ port: z.number() })),
  );
  expect(await outcomeOf(Db, app({ APP_DB_PORT: '1' }))).toEqual(quietly({ port: 1 }));
});

test('a preprocess still gets the keys and the text as they were written', async () => {
  const rename = (db) => ({ poolSize: db.pool_size, ssl: db.ssl === 'true' });
  const Db = setting(
    'db',
    z.preprocess(rename, z.object({ poolSize: z.number(), ssl: z.boolean() })),
  );
  expect(await outcomeOf(Db, yaml('db: {pool_size: 2}'), app({ APP_DB_SSL: 'true' }))).toEqual(
    quietly({ poolSize: 2, ssl: true }),
  );
});

test('near misses are found with no prefix, in a file, and of a setting’s own variable', async () => {
  const Url = setting('database.url', z.string().default('dev'), { env: 'POSTGRES_URL' });
  const variables = env({ DATABASE_ULR: 'x', POSTGRE_URL: 'x', EDITOR: 'vi' });
  expect((await outcomeOf(Url, yaml('a: 1\ndatabse: {url: x}'), variables)).warnings).toEqual([
    'a.yaml:2: A key here is not a known setting. Did you mean database?',
    ...saying('Did you mean DATABASE_URL', 'Did you mean POSTGRES_URL'),
  ]);
});

test('warnings go to the console unless onWarning takes them', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const load = (options?) =>
    loadSettings(
      new Container(),
      [setting('port', z.number().optional())],
      [app({ APP_PROT: '1' })],
      options,
    );
  const onWarning = vi.fn();
  await load({ onWarning });
  expect(onWarning.mock.calls).toEqual([
    [{ source: 'variable APP_PROT', message: expect.stringContaining('APP_PORT') }],
  ]);
  await load();
  expect(warn.mock.calls).toEqual([saying('[heddle] variable APP_PROT is not')]);
  await expect(load({ onWarning: true })).rejects.toThrow('onWarning must be a function');
});

describe('a variable of the shell or the system', () => {
  const shell = env({ USER: 'root', Path: '/bin', LANG: 'C', NAME: 'pc', WSL_DISTRO_NAME: 'x' });
  const text = z.string();

  test('leaves a file’s value, unless the setting names it', async () => {
    const file = yaml('{user: shop, path: /api, lang: de, name: Shop}');
    const All = setting(z.object({ user: text, path: text, lang: text, name: text }));
    expect(await outcomeOf(All, file, shell)).toEqual(
      quietly({ user: 'shop', path: '/api', lang: 'de', name: 'Shop' }),
    );
    const Lang = setting('lang', text, { env: 'LANG' });
    expect(await outcomeOf(Lang, file, shell)).toEqual(quietly('C'));
  });

  test('is the app’s own in a .env file, or after a prefix', async () => {
    const User = setting('user', text);
    expect(await outcomeOf(User, yaml('user: a'), dotenv('USER=b'))).toEqual(quietly('b'));
    expect(await outcomeOf(User, yaml('user: a'), app({ APP_USER: 'b' }))).toEqual(quietly('b'));
  });

  test('sets what no source has, with a warning unless the key is spelt as it is', async () => {
    expect(await outcomeOf(setting('USER', text), shell)).toEqual(quietly('root'));
    expect(await outcomeOf(setting('user', text.default('shop')), shell)).toEqual({
      value: 'root',
      warnings: saying("is set by the system's own USER"),
    });
  });
});
