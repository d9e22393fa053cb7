import { inspect } from 'node:util';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { fromFile, fromObject, setting, type Setting } from '../src/index.js';
import { env, failureOf, file, valueOf } from './support.js';

const zodApp = (zod) =>
  zod
    .object({
      port: zod.number().int().max(9999),
      pin: zod.string().min(3),
      debug: zod.boolean().optional(),
      level: zod.enum(['info', 'warn']),
      retries: zod.array(zod.number()),
      limit: zod.union([zod.literal('auto'), zod.number()]),
      db: zod.object({ baseURL: zod.string().url() }),
    })
    .strict();

const APPS: Record<string, Setting> = {
  'zod 4': setting('app', zodApp(z)),
  'zod 3': setting('app', zodApp(z3)),
  'zod mini': setting(
    'app',
    mini.strictObject({
      port: mini.int().check(mini.maximum(9999)),
      pin: mini.string().check(mini.minLength(3)),
      debug: mini.optional(mini.boolean()),
      level: mini.enum(['info', 'warn']),
      retries: mini.array(mini.number()),
      limit: mini.union([mini.literal('auto'), mini.number()]),
      db: mini.object({ baseURL: mini.url() }),
    }),
  ),
  valibot: setting(
    'app',
    v.strictObject({
      port: v.pipe(v.number(), v.integer(), v.maxValue(9999)),
      pin: v.pipe(v.string(), v.minLength(3)),
      debug: v.optional(v.boolean()),
      level: v.picklist(['info', 'warn']),
      retries: v.array(v.number()),
      limit: v.union([v.literal('auto'), v.number()]),
      db: v.object({ baseURL: v.pipe(v.string(), v.url()) }),
    }),
  ),
  ArkType: setting(
    'app',
    type({
      port: 'number.integer <= 9999',
      pin: 'string >= 3',
      'debug?': 'boolean',
      level: "'info' | 'warn'",
      retries: 'number[]',
      limit: "'auto' | number",
      db: { baseURL: 'string.url' },
      '+': 'reject',
    }),
  ),
};

const GOOD = {
  PORT: '80',
  PIN: '007',
  DEBUG: 'False',
  LEVEL: 'WARN',
  RETRIES: '1, 2.5',
  LIMIT: '4',
  DB_BASE_URL: 'db://x',
};
const appEnv = (variables: Record<string, string>) =>
  env(Object.fromEntries(Object.entries(variables).map(([name, text]) => [`APP_${name}`, text])));

describe.each(Object.entries(APPS))('%s', (_, App) => {
  test('variables get the keys and types of the schema', async () => {
    expect(await valueOf(App, appEnv(GOOD))).toEqual({
      port: 80,
      pin: '007',
      debug: false,
      level: 'warn',
      retries: [1, 2.5],
      limit: 4,
      db: { baseURL: 'db://x' },
    });
  });

  test('every fault is explained, without its value', async () => {
    const bad = {
      PORT: '31337',
      PIN: 'ЖЖ',
      DEBUG: 'hunter2',
      LEVEL: 'hunter2',
      RETRIES: '1,hunter2',
      DB_BASE_URL: 'hunter2',
    };
    const error = await failureOf(
      [App],
      fromObject({ app: { extra: 'hunter2' } }, 'flags'),
      appEnv(bad),
    );
    expect(error.message.split('\n  ').slice(1).sort()).toEqual([
      'app.limit is missing. Set it in flags or the environment (as APP_LIMIT).',
      'flags: app has a key that is not a known setting. Remove it, or check its spelling.',
      'variable APP_DB_BASE_URL: app.db.baseURL must be a URL.',
      'variable APP_DEBUG: app.debug must be true or false.',
      'variable APP_LEVEL: app.level must be "info" or "warn".',
      'variable APP_PIN: app.pin must have at least 3 characters.',
      'variable APP_PORT: app.port must be at most 9999.',
      'variable APP_RETRIES: app.retries.1 must be a number.',
    ]);
    expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(/hunter2|31337|Ж/);
  });

  test('with no source, each required field is missing', async () => {
    const { issues } = await failureOf([App]);
    expect(issues.map(({ key }) => key).sort()).toEqual(
      ['db.baseURL', 'level', 'limit', 'pin', 'port', 'retries'].map((key) => `app.${key}`),
    );
  });

  test.each([
    ['1.5', 'must be a whole number.'],
    ['1,000', 'must be a number.'],
    ['9007199254740993', 'must be a number.'],
  ])('the port %s %s', async (PORT, message) => {
    const { issues } = await failureOf([App], appEnv({ ...GOOD, PORT }));
    expect(issues).toMatchObject([{ key: 'app.port', message }]);
  });
});

const custom = (validate) => ({ '~standard': { version: 1 as const, vendor: 'custom', validate } });

test.each([
  [
    'a message',
    z.string().refine(() => false, { error: ({ input }) => String(input).toUpperCase() }),
  ],
  ['a thrown error', z.string().transform((text) => new URL(text))],
  ['a rejection', custom((text) => Promise.reject(new Error(text)))],
  ['a path', custom((text) => ({ issues: [{ message: '', path: [text, { key: text }] }] }))],
  [
    'other fields',
    custom((text) => ({ issues: [{ message: text, code: text, expected: text, format: text }] })),
  ],
  [
    'unknown keys',
    custom((text) => ({ issues: [{ message: '', code: 'unrecognized_keys', keys: [text] }] })),
  ],
  ['a bound', custom(() => ({ issues: [{ message: '', code: 'too_big', maximum: 31337 }] }))],
  ['an empty list of issues', custom(() => ({ issues: [] }))],
  [
    "valibot's expectation",
    v.pipe(
      v.string(),
      v.rawCheck(({ dataset, addIssue }) => addIssue({ expected: String(dataset.value) })),
    ),
  ],
  ["ArkType's expectation", type('string').narrow((text, context) => context.mustBe(text))],
])('a value does not escape through %s', async (_, schema) => {
  const Secret = setting('secret', schema as z.ZodType, { hint: 'See the vault.' });
  const error = await failureOf([Secret], env({ SECRET: '31337' }));
  expect(error.issues).toMatchObject([{ key: 'secret', source: 'variable SECRET' }]);
  expect(error.message).toMatch(/\. See the vault\.$/);
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain('31337');
});

test('a schema that converts text itself is given the text', async () => {
  const text = env({ A: '010' });
  expect(
    await valueOf(
      setting(
        'a',
        z.preprocess((s) => parseInt(s as string, 8), z.number()),
      ),
      text,
    ),
  ).toBe(8);
  expect(
    await valueOf(
      setting(
        'a',
        z.string().transform((s) => s.length),
      ),
      text,
    ),
  ).toBe(3);
  expect(
    await valueOf(
      setting(
        'a',
        custom((value) => ({ value })),
      ),
      text,
    ),
  ).toBe('010');
});

test('"false" is false even for a coercing schema, and a long number keeps its digits', async () => {
  expect(await valueOf(setting('a', z.coerce.boolean()), env({ A: 'false' }))).toBe(false);
  const long = fromFile(file('a.json', '{"a": 9007199254740993}'));
  expect(await valueOf(setting('a', z.bigint()), long)).toBe(9007199254740993n);
  expect(await valueOf(setting('a', z.bigint()), fromFile(file('a.json', '{"a": 5}')))).toBe(5n);
});

test('a recursive schema is followed as far as the value goes', async () => {
  const Step = z.object({
    wait: z.number(),
    get next() {
      return Step.optional();
    },
  });
  expect(await valueOf(setting('a', Step), env({ A_WAIT: '1', A_NEXT_WAIT: '2' }))).toEqual({
    wait: 1,
    next: { wait: 2 },
  });
});
