import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromFile, fromObject, readProperties, setting } from '../src/index.js';
import { env, file, outcomeOf, quietly, saying, yaml } from './support.js';
import { VENDORS } from './vendors.js';

const WALLET = '0x1234567890abcdef1234567890abcdef12345678';

describe.each(VENDORS)('%s', (_, s) => {
  const load = (fields, ...sources) => outcomeOf(setting(s.object(fields)), ...sources);

  test('where the schema names no type, a variable takes that of the value it replaces', async () => {
    const base = yaml('db: {ssl: true, log: true, port: 1, zip: 1, mode: a, hosts: [a]}');
    const variables = env({
      DB_SSL: 'false',
      DB_LOG: '0',
      DB_PORT: '2',
      DB_ZIP: '012',
      DB_MODE: 'false',
      DB_HOSTS: 'b, c',
      DB__FRESH: 'FALSE',
      DB__PIN: '7',
    });
    const db = { ssl: false, log: false, port: 2, zip: '012', mode: 'false', hosts: ['b', 'c'] };
    for (const schema of [s.loose({}), s.record(s.anything), s.anything]) {
      expect(await load({ db: schema }, base, env({ DB_LOG: 'on' }), variables)).toEqual(
        quietly({ db: { ...db, fresh: false, pin: '7' } }),
      );
    }
  });

  test('a preprocess that passes values on does not make false true, or drop a key', async () => {
    const fields = { tls: s.either(s.boolean, s.text), poolSize: s.orElse(s.number, 1) };
    const db = s.preprocess((given) => given ?? {}, s.loose(fields));
    const variables = env({ DB_TLS: 'false', DB_LOG: 'false' });
    expect(await load({ db }, yaml('db: {log: true, pool_size: 5}'), variables)).toMatchObject({
      value: { db: { tls: false, log: false } },
      warnings: saying('a.yaml:1: db.* may be meant for db.poolSize'),
    });
  });

  test('where a boolean and text both fit, false is false unless it is quoted', async () => {
    const a = s.either(s.boolean, s.text);
    const sources = [yaml('{b: off, c: "false"}'), env({ A: 'false', D: 'loopback' })];
    expect(await load({ a, b: a, c: a, d: a }, ...sources)).toEqual(
      quietly({ a: false, b: false, c: 'false', d: 'loopback' }),
    );
  });

  test.each(['01234', '1.10', WALLET, '12e345', '1e3', '0o17', 'True', '+49'])(
    'where text fits, %s keeps its spelling',
    async (text) => {
      const sources = [yaml(`a: &a ${text}\nb: [*a]`)];
      expect(await load({ a: s.text, b: s.list(s.text) }, ...sources)).toEqual(
        quietly({ a: text, b: [text] }),
      );
    },
  );

  test('where a number fits too, only one that would lose zeros is text', async () => {
    const list = s.list(s.either(s.number, s.text));
    expect(await load({ list }, yaml('list: [8080, 1e3, 0.5, 01234, 1.10]'))).toEqual(
      quietly({ list: [8080, 1000, 0.5, '01234', '1.10'] }),
    );
    const json = fromFile(file('a.json', '{"version": 1.10, "level": 2}'));
    expect(await load({ version: s.text, level: s.oneOf('1', '2') }, json)).toEqual(
      quietly({ version: '1.10', level: '2' }),
    );
    expect(await load({ id: s.bigint }, yaml(`id: ${WALLET}`))).toEqual(
      quietly({ id: BigInt(WALLET) }),
    );
    expect((await load({ n: s.number }, yaml('n: 12e345'))).faults).toEqual(saying('a number'));
  });

  test('an empty YAML value is unset, unless the schema takes null', async () => {
    const fields = {
      password: s.optional(s.text),
      port: s.orElse(s.number, 3000),
      hosts: s.orElse(s.list(s.text), []),
      proxy: s.nullable(s.text),
      name: s.text,
      smtp: s.optional(s.object({ host: s.text, auth: s.object({ user: s.text }) })),
    };
    const empty = yaml('password:\nport:\nhosts:\n# - a\nproxy:\nname:\nsmtp:\n  auth:\n    user:');
    expect(await load(fields, yaml('{name: a, proxy: a}'), empty)).toEqual(
      quietly({ port: 3000, hosts: [], proxy: null, name: 'a' }),
    );
  });

  test('a null that is written out is not taken for unset', async () => {
    const { faults } = await load({ a: s.optional(s.text) }, yaml('a: dev'), yaml('a: null'));
    expect(faults).toEqual(['a.yaml:1: a must be text.']);
  });

  test('an empty variable is unset, unless the schema takes empty text', async () => {
    const fields = {
      sentry: s.optional(s.url),
      home: s.url,
      suffix: s.text,
      smtp: s.optional(s.object({ url: s.optional(s.url) })),
    };
    const empty = () =>
      env({ APP_SENTRY: '', APP_HOME: '', APP_SUFFIX: '', APP_SMTP_URL: '' }, 'APP');
    expect(await load(fields, yaml('{home: "a://b", suffix: a}'), empty(), empty())).toEqual(
      quietly({ home: 'a://b', suffix: '' }),
    );
    expect((await load(fields, empty())).faults).toEqual(saying('home is missing'));
  });

  test.each([
    ['2030-01-31', '2030-01-31T00:00Z'],
    ['2030-01-31T09:30Z', '2030-01-31T09:30Z'],
    ['2030-01-31 09:30:01.5 +0100', '2030-01-31T08:30:01.500Z'],
  ])('%s is a date', async (text, moment) => {
    expect(await load({ a: s.date, b: s.date }, yaml(`a: ${text}`), env({ B: text }))).toEqual(
      quietly({ a: new Date(moment), b: new Date(moment) }),
    );
  });

  test.each(['2030-02-30', '2030-13-01', '2030-01-31T09:30', '01/02/2030'])(
    '%s is not',
    async (text) => {
      expect((await load({ a: s.date }, yaml(`a: ${text}`))).faults).toEqual([
        'a.yaml:1: a must be a date such as 2030-01-31 or 2030-01-31T09:30Z.',
      ]);
    },
  );

  test('a key that the schema does not declare is given by its line', async () => {
    const fields = {
      keys: s.record(s.oneOf('admin')),
      users: s.record(s.object({ role: s.text, poolSize: s.optional(s.number) })),
      db: s.strict({ password: s.optional(s.text) }),
    };
    const text = [
      'keys: {hunter2: write}',
      'users:',
      '  hunter2: {poolSize: 1, pool_size: 2}',
      'db:',
      '  {password:hunter2}',
    ];
    const { faults } = await load(fields, yaml(text.join('\n')));
    expect(faults?.sort()).toEqual([
      'a.yaml:1: keys.* must be "admin".',
      'a.yaml:3: users.*.poolSize is set twice, in different spellings. Keep one.',
      'a.yaml:3: users.*.role is missing. Set it in a.yaml.',
      'a.yaml:5: db has a key that is not a known setting. Remove it, or check its spelling.',
    ]);
    const json = env({ KEYS: '{"hunter2": "write"}', KEYS__hunter22: 'write' });
    const others = await load(fields, fromObject({ db: { hunter2: 1 }, users: {} }), json);
    expect(others.faults).toHaveLength(3);
    expect(JSON.stringify(others)).not.toContain('hunter2');
  });

  test('comment keys and anchor blocks pass a strict schema', async () => {
    const json = '{"$schema": "a", "//": 1, "port": 1, "//": 2, "_comment": 1, "_comment": 2}';
    const sources = [fromFile(file('a.json', json)), yaml('x-base: &a 2\nport: *a')];
    expect(await outcomeOf(setting(s.strict({ port: s.number })), ...sources)).toEqual(
      quietly({ port: 2 }),
    );
  });
});

test('coercing schemas get the text as written, and nothing for an empty value', async () => {
  const All = setting(z.object({ zip: z.coerce.string(), name: z.coerce.string().default('a') }));
  expect(await outcomeOf(All, yaml('zip: 01234\nname:'))).toEqual(
    quietly({ zip: '01234', name: 'a' }),
  );
});

test('so do those behind a preprocess', async () => {
  const fields = z.object({ zip: z.coerce.string(), tls: z.coerce.boolean() });
  const All = setting(z.preprocess((given) => given, fields));
  expect(await outcomeOf(All, yaml('zip: 01234'), env({ TLS: 'false' }))).toEqual(
    quietly({ zip: '01234', tls: false }),
  );
});

test('a key that is text in one branch and a boolean in another follows its branch', async () => {
  const Auth = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('a'), value: z.boolean() }),
    z.object({ kind: z.literal('b'), value: z.string() }),
  ]);
  const load = (KIND) => outcomeOf(setting(Auth), env({ KIND, VALUE: 'on' }));
  expect([await load('a'), await load('b')]).toEqual([
    quietly({ kind: 'a', value: true }),
    quietly({ kind: 'b', value: 'on' }),
  ]);
});

test('a custom check that refuses false is not passed by the text "false"', async () => {
  const Tls = setting('tls', z.union([z.boolean(), z.string()]).refine(Boolean));
  expect((await outcomeOf(Tls, env({ TLS: 'false' }))).faults).toEqual(saying('fails a check'));
});

test('an empty variable is unset in a union of objects, and for a transform that throws', async () => {
  const url = z.url().optional();
  const Store = z.union([z.object({ a: z.number(), url }), z.object({ b: z.number(), url })]);
  expect(await outcomeOf(setting(Store), env({ A: '1', URL: '' }))).toEqual(quietly({ a: 1 }));
  const Site = z
    .string()
    .transform((text) => new URL(text))
    .optional();
  expect(await outcomeOf(setting('a', Site), env({ A: '' }))).toEqual(quietly(undefined));
});

test('with no schema, a number that cannot be held stays text, and lost zeros get a warning', () => {
  const warnings: string[] = [];
  const path = file('a.yaml', `a: ${WALLET}\nb: 12e345\nc: 01234`);
  expect(readProperties(path, { onWarning: (it) => warnings.push(String(it)) })).toEqual({
    a: WALLET,
    b: '12e345',
    c: 1234,
  });
  expect(warnings).toEqual(saying('a.yaml:3: The value is read as a decimal number'));
});
