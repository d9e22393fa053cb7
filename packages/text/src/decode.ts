import { isUtf8 } from 'node:buffer';
import { foreignWordAt } from './foreign-words.js';
import { TextError } from './text-error.js';

type Unicode = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE';

// UTF-32LE comes before UTF-16LE, whose mark it begins with.
const BYTE_ORDER_MARKS: [hex: string, encoding: Unicode][] = [
  ['efbbbf', 'UTF-8'],
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
];

// Bytes 0x80 to 0x9F, with U+FFFD where the code page has a gap. Node 20's own decoder treats
// Windows-1252 as Latin-1, and so gets these wrong.
const WINDOWS_1252 = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ';

const SAVE_AS_UTF8 = 'Save it as UTF-8.';

/** Turns a file's bytes into text, without a byte-order mark. */
export function decode(bytes: Buffer, file: string, unicodeOnly: boolean): string {
  const start = bytes.toString('hex', 0, 4);
  if (start === '504b0304' || start === 'd0cf11e0') {
    throw new TextError(file, 'This is a workbook or an archive, not text. Export it as text.');
  }
  const encoding =
    BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ??
    unmarkedUtf16(bytes) ??
    (isUtf8(bytes) ? 'UTF-8' : undefined);
  if (!encoding && unicodeOnly) {
    const reason = `The file is binary, or in a code page. ${SAVE_AS_UTF8} Write binary data as Base64.`;
    throw new TextError(file, reason);
  }
  const text = encoding ? decodeUnicode(bytes, encoding, file) : decodeWindows1252(bytes, file);

  const zero = text.indexOf('\0');
  if (zero >= 0) {
    const reason = `The file holds zero bytes: it is binary, or mixes encodings. ${SAVE_AS_UTF8}`;
    throw new TextError(file, reason, lineAt(text, zero));
  }
  // Joining files leaves marks at the start of later lines too.
  return text.replace(/^\uFEFF+/gm, '');
}

/** In UTF-16 every ASCII character has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Buffer): Unicode | undefined {
  const pairs = Math.min(bytes.length >> 1, 2048);
  let zeroFirst = 0;
  let zeroSecond = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) zeroFirst++;
    if (bytes[2 * pair + 1] === 0) zeroSecond++;
  }
  if (Math.abs(zeroFirst - zeroSecond) <= pairs / 4) return undefined;
  return zeroSecond > zeroFirst ? 'UTF-16LE' : 'UTF-16BE';
}

function decodeUnicode(bytes: Buffer, encoding: Unicode, file: string): string {
  let text: string;
  try {
    text = encoding.startsWith('UTF-32')
      ? decodeUtf32(bytes, encoding === 'UTF-32LE')
      : new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const reason = `The file starts as ${encoding}, but is cut short or mixes encodings.`;
    throw new TextError(file, `${reason} ${SAVE_AS_UTF8}`);
  }
  // Single bytes appended to UTF-16 decode without error, as ideographs with no line end.
  if (encoding.startsWith('UTF-16') && endsInAsciiLine(bytes)) {
    const reason = `The file starts as ${encoding}, but ends in another encoding.`;
    throw new TextError(file, `${reason} ${SAVE_AS_UTF8}`, lineAt(text, text.length));
  }
  return text;
}

function endsInAsciiLine(bytes: Buffer): boolean {
  return /[ -~]{2}\r?\n$/.test(bytes.toString('latin1', Math.max(0, bytes.length - 4)));
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
  }
  return text;
}

function decodeWindows1252(bytes: Buffer, file: string): string {
  // Read as UTF-8, true Windows-1252 has nothing but ASCII and invalid bytes.
  const asUtf8 = bytes.toString('utf8');
  if (/[\u0080-\uFFFC]/.test(asUtf8)) {
    const reason = `The file mixes UTF-8 with another encoding, or is in an Asian code page. ${SAVE_AS_UTF8}`;
    throw new TextError(file, reason, lineAt(asUtf8, asUtf8.indexOf('\uFFFD')));
  }
  const text = bytes
    .toString('latin1')
    .replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  const gap = text.includes('\uFFFD') ? text.indexOf('\uFFFD') : foreignWordAt(text);
  if (gap >= 0) {
    const reason = `The file seems to be in a code page other than Windows-1252. ${SAVE_AS_UTF8}`;
    throw new TextError(file, reason, lineAt(text, gap));
  }
  return text;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
