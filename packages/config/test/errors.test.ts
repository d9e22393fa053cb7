import { Container, token } from '@heddle/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromFile, fromObject, loadSettings, setting, SettingsError } from '../src/index.js';
import { env, failureOf, file } from './support.js';

const Port = setting('server.port', z.number());
const Version = setting('version', z.string());
const Db = setting('db', z.object({ url: z.string(), poolSize: z.number() }));

test('all faults come at once, each from the source that won', async () => {
  const base = file('base.yaml', 'version: [1]\nserver:\n  port: 1');
  const local = file('.env', '# local\n\nSERVER_PORT=high');
  const { issues } = await failureOf([Port, Version, Db], fromFile(base), fromFile(local));
  expect(issues).toEqual([
    { key: 'server.port', source: local, line: 3, message: 'must be a number.' },
    { key: 'version', source: base, line: 1, message: 'must be text.' },
    { key: 'db.url', message: `is missing. Set it in ${base} or ${local} (as DB_URL).` },
    { key: 'db.poolSize', message: `is missing. Set it in ${base} or ${local} (as DB_POOL_SIZE).` },
  ]);
});

test('unreadable files are reported with the bad values, and what they may hold is not missing', async () => {
  const broken = file('a.json', '{\n"version": }');
  const { issues } = await failureOf(
    [Port, Version],
    fromFile('absent.yaml'),
    fromFile(broken, { optional: true }),
    env({ SERVER_PORT: 'x' }),
  );
  expect(issues).toMatchObject([
    { source: 'absent.yaml' },
    { source: broken, line: 2 },
    { key: 'server.port' },
  ]);
});

test('a value in place of a section is reported once', async () => {
  const { issues } = await failureOf(
    [Port, setting('server.host', z.string())],
    fromObject({ server: 80 }, 'flags'),
  );
  expect(issues).toEqual([{ key: 'server', source: 'flags', message: 'must be an object.' }]);
});

test('a bootstrap rejects with the error, and registers nothing', async () => {
  const container = new Container();
  const attempt = container.bootstrap(async (c) => {
    await loadSettings(c, [Port, Version], [env({ SERVER_PORT: '1' })]);
  });
  await expect(attempt).rejects.toBeInstanceOf(SettingsError);
  expect(container.has(Port)).toBe(false);
});

test('wrong calls name the cure', async () => {
  const container = new Container();
  expect(() => setting('a..b', z.string())).toThrow('joined by dots');
  // @ts-expect-error not a schema
  expect(() => setting('a', String)).toThrow('needs a Standard Schema');
  expect(() => fromObject(new Map())).toThrow('plain object');
  expect(() => fromFile('a.toml')).toThrow('Give the option format');
  // @ts-expect-error not a setting
  await expect(loadSettings(container, [token('a')], [])).rejects.toThrow('Make it with setting()');
  // @ts-expect-error not a source
  await expect(loadSettings(container, [], ['a.json'])).rejects.toThrow('fromFile');
  // @ts-expect-error no container
  await expect(loadSettings([Port], [])).rejects.toThrow('takes a container');
});
