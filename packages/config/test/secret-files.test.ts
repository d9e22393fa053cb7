import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { fromEnv, setting } from '../src/index.js';
import { dotenv, env, file, outcomeOf, quietly, saying, yaml } from './support.js';

const Password = setting('db.password', z.string().default('dev'), { env: 'PGPASSWORD' });
const secret = (content: string | Buffer = 'sésame\n') => file('secret', content);
const reading = (variables: Record<string, string>, prefix?: string) =>
  fromEnv({ variables, prefix, secretFiles: true });

const NAMES = [
  ['DB_PASSWORD_FILE', undefined],
  ['db_password_file', undefined],
  ['APP_DB_PASSWORD_FILE', 'APP'],
  ['APP_DB__PASSWORD__FILE', 'APP_'],
  ['PGPASSWORD_FILE', 'APP_'],
] as const;

describe('with secretFiles', () => {
  test.each(NAMES)('%s is read, in the environment and in a .env file', async (name, prefix) => {
    const sources = [
      reading({ [name]: secret() }, prefix),
      dotenv(`${name}='${secret()}'`, { prefix, secretFiles: true }),
    ];
    for (const source of sources) {
      expect(await outcomeOf(Password, yaml('db: {password: a}'), source)).toEqual(
        quietly('sésame'),
      );
    }
  });

  test.each([
    ['no line end', 'sésame', 'sésame'],
    ['a byte-order mark and CRLF', '\uFEFFsésame\r\n\r\n', 'sésame'],
    ['UTF-16', Buffer.from('\uFEFFsésame\r\n', 'utf16le'), 'sésame'],
    ['several lines', 'a\n\nb\n', 'a\n\nb'],
    ['quotes and references', '"${HOME}#\\n"\n', '"${HOME}#\\n"'],
  ])('a file with %s', async (_, content, value) => {
    const source = reading({ DB_PASSWORD_FILE: secret(content) });
    expect(await outcomeOf(Password, source)).toEqual(quietly(value));
  });

  test('a space at the end is kept, with a warning', async () => {
    expect(await outcomeOf(Password, reading({ DB_PASSWORD_FILE: secret('a \r\n') }))).toEqual({
      value: 'a ',
      warnings: saying('variable DB_PASSWORD_FILE: db.password starts or ends with white space'),
    });
  });

  test('the text is read as any variable’s is', async () => {
    const All = setting(
      z.object({
        pin: z.number(),
        user: z.string(),
        smtp: z.object({ port: z.number() }),
        keys: z.record(z.string(), z.string()),
      }),
    );
    const source = reading({
      PIN: '',
      PIN_FILE: secret('12\n'),
      USER: 'root',
      USER_FILE: secret('ada'),
      SMTP_FILE: secret('{"port": 25}'),
      KEYS__STRIPE_FILE: secret('a'),
    });
    expect(await outcomeOf(All, yaml('user: dev'), source)).toEqual(
      quietly({ pin: 12, user: 'ada', smtp: { port: 25 }, keys: { stripe: 'a' } }),
    );
  });

  test('a declared key, an empty variable and another program’s file are left alone', async () => {
    const All = setting(z.object({ log: z.string().default('on'), logFile: z.string() }));
    const source = reading({ LOG_FILE: 'a.log', SSL_CERT_FILE: 'absent' });
    expect(await outcomeOf(All, source)).toEqual(quietly({ log: 'on', logFile: 'a.log' }));
    expect(await outcomeOf(Password, reading({ DB_PASSWORD_FILE: '' }))).toEqual(quietly('dev'));
  });

  test('a misspelt name gets a warning', async () => {
    const { warnings } = await outcomeOf(Password, reading({ DB_PASWORD_FILE: secret() }));
    expect(warnings).toEqual(saying('Did you mean DB_PASSWORD_FILE?'));
  });

  test.each([
    ['no such file', () => ({ KEY_FILE: 'hunter2' })],
    ['a folder', () => ({ KEY_FILE: dirname(secret()) })],
    ['an empty file', () => ({ KEY_FILE: secret('\n') })],
    ['binary, or in a code page', () => ({ KEY_FILE: secret(Buffer.from('hunter2é', 'latin1')) })],
    ['and so is KEY. Keep one', () => ({ KEY_FILE: secret('1'), KEY: '2' })],
    ['key must be a number', () => ({ KEY_FILE: secret('hunter2') })],
  ])('the one fault is "%s", and holds no secret', async (words, variables) => {
    const { faults } = await outcomeOf(setting('key', z.number()), reading(variables()));
    expect(faults).toEqual(saying(words));
    expect(faults?.[0]).toContain('KEY_FILE');
    expect(faults?.[0]).not.toContain('hunter2');
  });
});

describe('without secretFiles', () => {
  test.each(NAMES)('%s gets one warning, which names the option', async (name, prefix) => {
    for (const source of [env({ [name]: secret() }, prefix), dotenv(`${name}=a`, { prefix })]) {
      expect(await outcomeOf(Password, source)).toEqual({
        value: 'dev',
        warnings: saying(`${name} names a file, which is not read. Give the option secretFiles`),
      });
    }
  });

  test('there is none if the value is given too, or if the option is false', async () => {
    const variables = { DB_PASSWORD_FILE: 'a' };
    expect(await outcomeOf(Password, env({ ...variables, DB_PASSWORD: 'b' }))).toEqual(
      quietly('b'),
    );
    expect(await outcomeOf(Password, fromEnv({ variables, secretFiles: false }))).toEqual(
      quietly('dev'),
    );
  });

  test('an open schema still gets the variable as a key', async () => {
    const Db = setting('db', z.looseObject({ password: z.string().default('dev') }));
    expect(
      await outcomeOf(Db, env({ APP_DB_PASSWORD_FILE: 'a', APP_DB_LOG_FILE: 'b' }, 'APP')),
    ).toEqual({
      value: { password: 'dev', passwordFile: 'a', logFile: 'b' },
      warnings: saying('APP_DB_PASSWORD_FILE names a file'),
    });
  });
});
