import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { readProperties, SettingsError } from '../src/index.js';
import { file } from './support.js';

const SAMPLES = {
  'a.json': '// Shop\n{\n  "name": "Café",\n  "motd": "a\\nb",\n}\n',
  'a.YAML': '# Shop\nname: Café\nmotd: |-\n  a\n  b\n',
  '.env': '# Shop\nexport name = Café # ours\nmotd="a\nb"\n',
};

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  test.each([
    ['UTF-8', text],
    ['a byte-order mark', `\uFEFF${text}`],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['CRLF and blank lines', `\n \n${text}\n\n`.replaceAll('\n', '\r\n')],
  ])('with %s', (_, content) => {
    expect(readProperties(file(name, content))).toStrictEqual({ name: 'Café', motd: 'a\nb' });
  });

  test('when empty', () => {
    expect(readProperties(file(name, ''))).toEqual({});
  });
});

test('takes a URL, and a format for any name', () => {
  expect(readProperties(pathToFileURL(file('rc', 'a: 1')), { format: 'yaml' })).toEqual({ a: 1 });
});

test.each([
  ['A=', ''],
  ['A= # none', ''],
  ['A=x=y;z', 'x=y;z'],
  ['A="x#y" # note', 'x#y'],
  ["A='$B \\n'", '$B \\n'],
  ['A="x\\ny";', 'x\ny'],
  ["A='C:\\logs\\'", 'C:\\logs\\'],
  ['A="x\nB=y"', 'x\nB=y'],
  ['; note\nA=1\nA=2', '2'],
])('the dotenv text %j gives %j', (text, A) => {
  expect(readProperties(file('.env', text))).toEqual({ A });
});

test.each([
  ['a.json', '{"__proto__": {"x": 1}}'],
  ['.env', '__proto__=x'],
])('__proto__ in %s is an own key', (name, text) => {
  const properties = readProperties(file(name, text));
  expect(Object.getPrototypeOf(properties)).toBe(Object.prototype);
  expect(Object.keys(properties)).toEqual(['__proto__']);
});

const explosion = Array.from(
  { length: 20 },
  (_, n) => `a${n}: &a${n} [${n ? `*a${n - 1},`.repeat(9) : 'hunter2'}]`,
);

test.each([
  ['.env', ':2: This is not NAME=value', 'A=1\nhunter2'],
  ['.env', ':1: The value does not end at a closing quote', 'A="hunter2\nB=1'],
  ['.env', ':1: The value does not end at a closing quote', 'A="hunter2\nB="1"'],
  ['.env', ':1: A # may be a comment', 'A=hunter2#1'],
  ['.env', ':1: A # may be a comment', 'A=#hunter2'],
  ['.env', 'limit of 5 MB', 'A=hunter2\n'.repeat(600_000)],
  ['a.json', ':1: Invalid JSON', '{"a": hunter2}'],
  ['a.json', 'must hold keys', '["hunter2"]'],
  ['a.json', 'limit of 100', '{"a":'.repeat(101)],
  ['a.yaml', ':1: This alias', 'a: *hunter2'],
  ['a.yaml', 'start a title or a comment with #', 'Shop\na: hunter2'],
  ['a.yaml', 'Aliases expand', explosion.join('\n')],
])('%s is refused with "%s", and not quoted', (name, message, text) => {
  let error;
  try {
    readProperties(file(name, text));
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(SettingsError);
  expect(error.message).toContain(message);
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain('hunter2');
});
