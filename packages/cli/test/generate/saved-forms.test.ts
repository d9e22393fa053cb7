import { describe, expect, test } from 'vitest';
import { generateFrom, readFixture } from './project.js';

const ENCODINGS = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'one accent decomposed': (text) => text.replace('é', 'e\u0301'),
  'CRLF and blank lines': (text) => text.replaceAll('\n', '\r\n\r\n'),
};

const delimited = (delimiter) => (text) => text.replace(/,(?! )/g, delimiter);
const header = (change) => (text) => text.replace(/^key,.*/m, change);

const FORMS = {
  'shop.yaml': {
    ...ENCODINGS,
    'keys in capitals': (text) => text.replace(/\w+:/g, (key) => key.toUpperCase()),
    'a bare list': (text) => text.slice(text.indexOf('  - ')),
    'backslashes in paths': (text) => text.replaceAll('/', '\\'),
  },
  'shop.csv': {
    ...ENCODINGS,
    semicolons: (text) => `sep=;\n${delimited(';')(text)}`,
    'semicolons in a cell too': (text) => delimited(';')(text).replaceAll(', ', '; '),
    tabs: delimited('\t'),
    'padded cells': delimited(' , '),
    'empty rows and columns': (text) => text.replaceAll('\n', ',,\n,,,,,,,,,\n'),
    'other headings': header('KEY,Key Import,"Class",Import path,LifeTime,Name,Deps,Notes'),
    'a title': (text) => `Services, by "class; 3.5" list\n\n${text}`,
    'a repeated header and a comment': header('$&\n# the 3.5" disk, too\n$&'),
    'row numbers': (text) =>
      text
        .replace(/^(?=key,)/m, '\0')
        .replace(/^(?=[,A-Z])/gm, '7,')
        .replace('\0', ','),
    'no version': (text) => text.slice(text.indexOf('key,')),
  },
};

describe.each(Object.entries(FORMS))('%s', (name, forms) => {
  let clean;
  test.each(Object.entries(forms))('with %s gives the same module', async (_, change) => {
    clean ??= await generateFrom(name, readFixture(name));
    expect(clean.status).toBe(0);
    expect(await generateFrom(name, change(readFixture(name)))).toEqual(clean);
  });
});

test.each([
  ['m.csv', 'class,import,owner\nA,./a.js,Sales', 'm.csv:1: warning: "owner"'],
  [
    'm.yaml',
    '- class: A\n  import: ./a.js\n  __proto__: { lifetime: weak }',
    'm.yaml:3: warning: "__proto__"',
  ],
])('%s: a field of its own is ignored, with a warning', async (name, content, warning) => {
  expect(await generateFrom(name, content)).toEqual({
    status: 0,
    stdout: expect.stringContaining('registerClass(A, []);'),
    stderr: expect.stringContaining(warning),
  });
});
