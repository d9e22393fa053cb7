import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { parseJson } from '../src/json.js';
import { parseYaml } from '../src/yaml.js';

const nested = (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;

describe.each([
  ['JSON', parseJson],
  ['YAML', parseYaml],
])('%s', (_, parse) => {
  test('gives plain data and the line of each entry', () => {
    const parsed = parse('{\n "a": {\n  "b": [1,\n   true, null, "x"]\n }\n}', 'f');
    expect(parsed.value).toStrictEqual({ a: { b: [1, true, null, 'x'] } });
    expect(parsed.lineOf(['a', 'b', 1])).toBe(4);
    expect(parsed.lineOf(['a', 'absent'])).toBe(2);
    expect(parsed.lineOf(['absent'])).toBeUndefined();
  });

  test('an empty file has no value', () => {
    expect(parse('\n', 'f').value).toBeUndefined();
  });

  test('__proto__ is an ordinary key', () => {
    const { value } = parse('{"__proto__": {"admin": true}}', 'f');
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(Object.keys(value as object)).toEqual(['__proto__']);
  });

  test('refuses a repeated key', () => {
    expect(() => parse('{"a": 1,\n "a": 2}', 'f')).toThrow(
      'f:2: This key is already set on line 1',
    );
  });

  test('accepts nesting of 100 and no more', () => {
    expect(JSON.stringify(parse(nested(100), 'f').value)).toBe(nested(100));
    for (const depth of [101, 1_000_000]) {
      expect(() => parse(nested(depth), 'f')).toThrow('f:1: Nesting is over the limit of 100');
    }
  });

  test('does not round a long whole number', () => {
    expect(parse('[12345678901234567890, 1e30]', 'f').value).toEqual([
      '12345678901234567890',
      1e30,
    ]);
  });
});

test('JSON may have comments and trailing commas', () => {
  expect(parseJson('// a\n{"b": [1,], /* c */}', 'f').value).toEqual({ b: [1] });
});

test('YAML merges, with own keys and earlier bases winning', () => {
  const text = 'a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 3\n  <<: [*a, *b]\n---\n';
  expect(parseYaml(text, 'f').value).toMatchObject({ c: { x: 3, y: 1, z: 2 } });
});

test('an alias keeps its target when the anchor is used again', () => {
  expect(parseYaml('[&a 1, &b [*a], &a 2, *b, *a]', 'f').value).toEqual([1, [1], 2, [1], 2]);
});

const explosion = Array.from({ length: 30 }, (_, n) =>
  n === 0 ? 'a0: &a0 []' : `a${n}: &a${n} [${`*a${n - 1},`.repeat(9)}]`,
).join('\n');

test.each([
  [explosion, 'Aliases expand'],
  [`a: &a ${'x'.repeat(100_000)}\nb: [${'*a,'.repeat(100)}]`, 'Aliases expand'],
  ['a: &a [*a]', 'inside its own anchor'],
  [`a: &a ${nested(60)}\nb: ${nested(60).replace('1', '*a')}`, 'Nesting'],
  ['- '.repeat(100_000), 'Nesting'],
  ['a: 1\n---\nb: 2', 'f:2: A second YAML document'],
  ['a:\n\tb: 1', 'f:2: Invalid YAML at column 1: a tab'],
  ['a: {{ b }}', 'used as a key'],
])('YAML is refused with its cause (%#)', (text, message) => {
  expect(() => parseYaml(text, 'f')).toThrow(message);
});

test.each([
  [parseJson, '{"a": hunter2}'],
  [parseJson, '{"a": "hunter2'],
  [parseYaml, 'a: *hunter2'],
  [parseYaml, 'a: !hunter2'],
  [parseYaml, 'a: |hunter2'],
  [parseYaml, 'a: "hunter2\\q"'],
  [parseYaml, 'a: hunter2: b'],
])('an error does not quote the file (%#)', (parse, text) => {
  let shown = '';
  try {
    parse(text, 'f');
  } catch (error) {
    shown = inspect(error);
  }
  expect(shown).toContain('f:1: ');
  expect(shown).not.toContain('hunter2');
});

test('comment keys in JSON are left out, and keys that only look like them stay', () => {
  const text = '{"//": 1, "// a": {"b": 1}, "//": 2, "#": 1, "#": 2, "_comment": 1, "//cdn/": 1}';
  expect(parseJson(text, 'f').value).toEqual({ _comment: 1, '//cdn/': 1 });
});

test.each([
  [parseYaml, 'db:\n\u00A0\u00A0host: a'],
  [parseYaml, 'db:\n \u3000host: "a"'],
  [parseYaml, 'db:\n  host:\u00A0a'],
  [parseYaml, 'db:\n\u00A0 - a'],
  [parseYaml, 'db:\n-\u00A0a'],
  [parseYaml, 'a: "b"\n\u200Bhost: a'],
  [parseJson, '{\n\u00A0\u00A0"a": 1}'],
])('a space that only looks like one is refused, with the cause (%#)', (parse, text) => {
  expect(() => parse(text, 'f')).toThrow('f:2: This line has a no-break space');
});

test('such a space may stand in text', () => {
  const text = 'a: |\n  \u00A0b: c\n  d:\u00A0e\nf: g:\u00A0h\ni: "j\n  \u00A0k: l"';
  expect(parseYaml(text, 'f').value).toEqual({
    a: '\u00A0b: c\nd:\u00A0e\n',
    f: 'g:\u00A0h',
    i: 'j \u00A0k: l',
  });
});
