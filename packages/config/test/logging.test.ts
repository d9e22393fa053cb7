import { inspect } from 'node:util';
import { Container } from '@heddle/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv, fromObject, loadSettings, setting } from '../src/index.js';
import { dotenv, failureOf } from './support.js';

test('nothing that a user can hold shows a value when it is logged or serialised', async () => {
  const Db = setting('db', z.object({ password: z.string().default('hunter2') }));
  const sources = [
    fromObject({ db: { password: 'hunter2' } }),
    fromEnv({ variables: { DB_PASSWORD: 'hunter2', DB_PASWORD: 'hunter2' } }),
    dotenv('DB_PASSWORD=${hunter2}'),
  ];
  const warnings: unknown[] = [];
  const changed = await loadSettings(new Container(), [Db], sources, {
    onWarning: (warning) => warnings.push(warning),
  });
  const error = await failureOf([setting('db.password', z.number())], sources[0]);

  const held = { Db, sources, changed, warnings, error };
  expect(warnings).toHaveLength(2);
  expect(inspect(held, { depth: null, showHidden: true, getters: true })).not.toContain('hunter2');
  expect(JSON.stringify(held)).not.toContain('hunter2');
});
