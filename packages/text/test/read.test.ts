import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readText } from '../src/index.js';

const folder = mkdtempSync(join(tmpdir(), 'heddle-text-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content, options?) {
  writeFileSync(join(folder, 'file'), content);
  return readText(join(folder, 'file'), options);
}

const TEXT = 'name: Café €5 🧵\n\nport: 1\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0)!).buffer);

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a mark', `\uFEFF${TEXT}`],
  ['two marks', `\uFEFF\uFEFF${TEXT}`],
  ['joined files', TEXT.replace('port', '\uFEFFport')],
  ['UTF-16LE', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16()],
  ['UTF-32LE', utf32(`\uFEFF${TEXT}`)],
  ['UTF-32BE', utf32(`\uFEFF${TEXT}`).swap32()],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CRCRLF', TEXT.replaceAll('\n', '\r\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
])('%s gives the same text', (_, content) => {
  expect(read(content)).toBe(TEXT);
});

test('Windows-1252 is not read as Latin-1', () => {
  expect(read(Buffer.from('\x93Caf\xe9\x94 \x805 \x9f', 'latin1'))).toBe('“Café” €5 Ÿ');
});

test('Western text with many accents is not taken for another code page', () => {
  const text = 'größe äöüßÄÖÜ «ação» jäääär þúsund créée §§§§';
  expect(read(Buffer.from(text, 'latin1'))).toBe(text);
});

test.each([
  [Buffer.concat([Buffer.from('é\n'), Buffer.of(0xe9)]), /file:2: .*mixes UTF-8/],
  [Buffer.of(0x61, 0x0a, 0x81), /file:2: .*code page other than Windows-1252/],
  [Buffer.from('a=\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'), /file:1: .*code page other than/],
  [utf16('\uFEFFa=1').subarray(0, -1), /UTF-16LE, but is cut short/],
  [Buffer.concat([utf16('\uFEFFa=1\n'), Buffer.from('b=2\n')]), /file:2: .*another encoding/],
  [Buffer.concat([Buffer.from('a=1\n'.repeat(20)), utf16('b=2\n')]), /file:21: .*zero bytes/],
  [Buffer.from('PK\x03\x04rest'), /workbook/],
])('names the cause for bytes that are not one text (%#)', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('the size limit is exact, and can be raised', () => {
  const limit = 5 * 1024 * 1024;
  expect(read('a'.repeat(limit))).toHaveLength(limit);
  expect(() => read('a'.repeat(limit + 1))).toThrow('over the limit of 5 MB');
  expect(read('a'.repeat(limit + 1), { maxBytes: 2 * limit })).toHaveLength(limit + 1);
});

test('tells a missing file from a folder', () => {
  expect(() => readText(join(folder, 'no'))).toThrow(expect.objectContaining({ missing: true }));
  expect(() => readText(folder)).toThrow('This is a folder');
});

test.each([
  ['Мир in Windows-1251', '\xcc\xe8\xf0'],
  ['Да in Windows-1251', '\xc4\xe0'],
  ['мама in Windows-1251', '\xec\xe0\xec\xe0'],
  ['ザエイ in Shift JIS', '\x83U\x83G\x83C'],
  ['Ναι in Windows-1253', '\xcd\xe1\xe9'],
])('the short word %s is refused', (_, bytes) => {
  expect(() => read(Buffer.from(`a: 1\nb: ${bytes}`, 'latin1'))).toThrow(/file:2: .*code page/);
});

test.each(['à 5', 'öö', 'þú', 'çà', 'ÆØÅ', 'Ação', 'Å'])('the Western %s is not', (text) => {
  expect(read(Buffer.from(text, 'latin1'))).toBe(text);
});
